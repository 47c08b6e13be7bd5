package org.hcif.core.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.LiteralRules.Atomic;
import org.hcif.core.semantics.LiteralRules.Par;
import org.hcif.core.semantics.LiteralRules.Postfix;
import org.hcif.core.semantics.explain.Derivation;

/**
 * Checks that a derivation is a proof: each node must be an instance of the rule that it names, as the paper states it.
 * It reads the document's texts, and shares nothing with the engine.
 */
final class ProofChecker {
    private final Model model;
    private final Map<String, Map<String, Long>> valuations;

    ProofChecker(Model model, Map<String, Long> before, Map<String, Long> after) {
        this.model = model;
        valuations = Map.of("σ", before, "σ′", after, "ρ(0)", before, "ρ(t)", before);
    }

    /** Gives the term that the proof leads to from {@code source}. */
    LiteralRules.Term check(Derivation proof, LiteralRules.Term source) {
        LiteralRules.Term target = switch (proof.rule().number()) {
            case 1, 2, 8, 9 -> edge(proof, source);
            case 5, 11 -> delay(proof, source);
            case 6, 7, 12 -> environment(proof, source);
            case 10 ->
                new Postfix(
                        premise(proof, 0, Rule.Kind.ACTION, proof.label(), ((Postfix) source).sub()),
                        ((Postfix) source).outer());
            case 13, 14, 15, 16 -> parallel(proof, (Par) source);
            default -> throw new AssertionError("rule " + proof.rule());
        };
        assertThat(proof.source().term().replaceAll("[()]", "")).isEqualTo(print(source));
        assertThat(proof.target().term().replaceAll("[()]", "")).isEqualTo(print(target));
        return target;
    }

    private LiteralRules.Term premise(
            Derivation proof, int index, Rule.Kind kind, String label, LiteralRules.Term source) {
        Derivation premise = proof.premises().get(index);
        assertThat(premise.kind()).isEqualTo(kind);
        assertThat(premise.label()).isEqualTo(label == null ? premise.label() : label);
        return check(premise, source);
    }

    private static Atomic outer(LiteralRules.Term term) {
        return term instanceof Postfix postfix ? postfix.outer() : (Atomic) term;
    }

    private LiteralRules.Term edge(Derivation proof, LiteralRules.Term source) {
        int rule = proof.rule().number();
        Edge edge = ((Element.EdgeRef) proof.element()).in(model);
        Automaton automaton = outer(source).automaton();
        Location target = automaton.locations().stream()
                .filter(location -> location.name().equals(edge.to()))
                .findFirst()
                .orElseThrow();
        assertThat(automaton.edges()).contains(edge);
        assertThat(edge.from()).isEqualTo(outer(source).at().name());
        assertThat(proof.label()).isEqualTo(edge.label());
        assertThat(source instanceof Postfix).isEqualTo(rule >= 8);
        assertThat(target.sub() != null).isEqualTo(rule == 1 || rule == 8);
        cites(proof, Field.GUARD, edge.guard(), true, true, "σ", "σ");
        cites(proof, Field.RESET, edge.reset(), true, true, "σ", "σ′");
        assertThat(proof.premises()).hasSize((rule >= 8 ? 1 : 0) + (target.sub() == null ? 0 : 1));
        if (source instanceof Postfix postfix) {
            premise(proof, 0, Rule.Kind.ENVIRONMENT, "true", postfix.sub());
            assertThat(proof.premises().get(0).source().valuation()).isEqualTo("σ");
        }
        if (target.sub() == null) {
            return new Atomic(automaton, target);
        }
        int last = proof.premises().size() - 1;
        assertThat(proof.premises().get(last).source().valuation()).isEqualTo("σ′");
        return new Postfix(
                premise(proof, last, Rule.Kind.ENVIRONMENT, null, LiteralRules.term(target.sub())),
                new Atomic(automaton, target));
    }

    private LiteralRules.Term delay(Derivation proof, LiteralRules.Term source) {
        cites(proof, Field.TCP, outer(source).at().tcp(), true, true, "ρ(0)", "ρ(0)");
        assertThat(source instanceof Postfix).isEqualTo(proof.rule().number() == 11);
        assertThat(proof.premises()).hasSize(source instanceof Postfix ? 1 : 0);
        return source instanceof Postfix postfix
                ? new Postfix(premise(proof, 0, Rule.Kind.TIME, null, postfix.sub()), postfix.outer())
                : source;
    }

    private LiteralRules.Term environment(Derivation proof, LiteralRules.Term source) {
        int rule = proof.rule().number();
        String in = proof.source().valuation();
        Location at = outer(source).at();
        if (at == null) {
            at = ((Element.LocationRef) proof.conditions().get(0).element()).in(model);
            assertThat(outer(source).automaton().locations()).contains(at);
            cites(proof, Field.INIT, at.init(), false, true, in, in);
        }
        assertThat(source instanceof Postfix).isEqualTo(rule == 12);
        assertThat(at.sub() == null).isEqualTo(rule == 7);
        assertThat(proof.premises()).hasSize(rule == 7 ? 0 : 1);
        boolean inside = rule == 7 || proof.premises().get(0).label().equals("true");
        boolean terminates =
                inside && LiteralPredicates.holds(at.term(), false, valuations.get(in), valuations.get(in));
        assertThat(proof.label()).isEqualTo(String.valueOf(terminates));
        if (inside) {
            cites(proof, Field.TERM, at.term(), false, terminates, in, in);
        }
        Atomic entered = new Atomic(outer(source).automaton(), at);
        return rule == 7
                ? entered
                : new Postfix(
                        premise(
                                proof,
                                0,
                                Rule.Kind.ENVIRONMENT,
                                null,
                                source instanceof Postfix postfix ? postfix.sub() : LiteralRules.term(at.sub())),
                        entered);
    }

    private LiteralRules.Term parallel(Derivation proof, Par source) {
        int rule = proof.rule().number();
        assertThat(proof.premises()).hasSize(2);
        boolean leftActs = proof.premises().get(0).kind() == Rule.Kind.ACTION;
        List<LiteralRules.Term> targets = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Rule.Kind kind = rule == 14 && leftActs != (side == 0) ? Rule.Kind.ENVIRONMENT : proof.kind();
            targets.add(premise(
                    proof,
                    side,
                    kind,
                    kind == Rule.Kind.ENVIRONMENT ? null : proof.label(),
                    side == 0 ? source.left() : source.right()));
        }
        if (proof.kind() == Rule.Kind.ACTION) {
            assertThat(source.sync().contains(proof.label()))
                    .as("%s ∈ S", proof.label())
                    .isEqualTo(rule == 13);
        } else if (rule == 16) {
            assertThat(proof.label())
                    .isEqualTo(String.valueOf(proof.premises().stream()
                            .allMatch(part -> part.label().equals("true"))));
        }
        return new Par(targets.get(0), source.sync(), targets.get(1));
    }

    /** The proof must list this predicate among its conditions, with the truth that it really has. */
    private void cites(
            Derivation proof, Field field, String text, boolean whenBlank, boolean truth, String now, String next) {
        assertThat(LiteralPredicates.holds(text, whenBlank, valuations.get(now), valuations.get(next)))
                .as("%s `%s`", field, text)
                .isEqualTo(truth);
        assertThat(proof.conditions())
                .anyMatch(condition -> condition.field() == field
                        && condition.predicate().equals(text.isBlank() ? String.valueOf(whenBlank) : text)
                        && condition.lead().endsWith(truth ? "⊨" : "⊭"));
    }

    private static String print(LiteralRules.Term term) {
        if (term instanceof Par par) {
            return print(par.left()) + " ∥ " + print(par.right());
        }
        Atomic outer = outer(term);
        return (term instanceof Postfix postfix ? print(postfix.sub()) + " : " : "")
                + outer.automaton().name()
                + (outer.at() == null ? "" : "[" + outer.at().name() + "]");
    }
}
