package org.hcif.core.semantics.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.core.flow.equations.Conjunct;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.Jump;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.explain.Refusal.Kind;
import org.hcif.core.semantics.network.AutomatonNode;
import org.hcif.core.semantics.network.Formula;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Node;
import org.hcif.core.solve.ConstraintProblem;
import org.hcif.core.term.Origin;
import org.jspecify.annotations.Nullable;

/** Says why a move has no successor, or why one of its init arrows is ruled out, by adding its constraints in turn. */
public final class JumpRefusals {
    private final Jumps jumps;
    private final State state;
    private final Move move;

    public JumpRefusals(Jumps jumps, Move move) {
        this.jumps = jumps;
        this.state = jumps.state();
        this.move = move;
    }

    /** Why the model has no initial state, given {@link Jumps#atStart}. */
    public static Refusal ofStart(Jumps jumps) {
        Refusal reason = new JumpRefusals(jumps, Move.START).whyNot(new Element.ModelRef());
        return new Refusal(
                reason.subject(), reason.kind(), "there is no initial state: " + reason.sentence(), reason.culprits());
    }

    /** For a move that has no successor. */
    public Refusal whyNot(Element subject) {
        List<Formula> resets = resets();
        if (!jumps.solves(new Jump(state, move, List.of()).tests())) {
            String sentence = resets.size() > 1
                    ? "the resets " + quoted(resets) + " conflict"
                    : (move.isStart() ? "the model's init " : "the reset ") + quoted(resets) + " has no solution";
            return new Refusal(subject, Kind.RESET, sentence + values(resets), elements(resets));
        }
        Refusal invariant = brokenInvariant(subject, UnaryOperator.identity());
        return invariant != null ? invariant : noInitialLocation(subject);
    }

    /** The init arrows that no successor of the move uses, although the location around them can be entered. */
    public List<Refusal> ruledOut() {
        List<Refusal> refusals = new ArrayList<>();
        move.entered(state.network()).forEach(node -> addRuledOut(node, refusals));
        return refusals;
    }

    private void addRuledOut(@Nullable Node node, List<Refusal> refusals) {
        for (AutomatonNode automaton : node == null ? List.<AutomatonNode>of() : node.topAutomata()) {
            for (LocationNode location : automaton.initial()) {
                if (jumps.exists(move, through(location), jump -> jumps.solves(jumps.problemOf(jump)))) {
                    addRuledOut(location.sub(), refusals);
                } else {
                    Refusal invariant = brokenInvariant(location.ref(), through(location));
                    refusals.add(invariant != null ? invariant : failingInit(location));
                }
            }
        }
    }

    /** Keeps to the choices that lead to a location. */
    private static UnaryOperator<List<LocationNode>> through(LocationNode location) {

        return candidates -> {
            List<LocationNode> onTheWay = candidates.stream()
                    .filter(candidate -> candidate.equals(location)
                            || (candidate.sub() != null && candidate.sub().contains(location.automaton())))
                    .toList();
            return onTheWay.isEmpty() ? candidates : onTheWay;
        };
    }

    private Refusal failingInit(LocationNode location) {
        boolean itself = !jumps.solves(new Jump(state, move, List.of(location)).tests());
        String sentence = "the init " + location.init().origin().quoted() + " of " + location.name()
                + (itself ? " cannot hold" + afterResets() : " fits no choice of the other initial locations");
        return new Refusal(
                location.ref(),
                Kind.NO_INITIAL_LOCATION,
                sentence
                        + values(Stream.concat(resets().stream(), Stream.of(location.init()))
                                .toList()),
                List.of(location.ref()));
    }

    /** Null unless some eager choice passes all but the invariants. */
    private @Nullable Refusal brokenInvariant(Element subject, UnaryOperator<List<LocationNode>> narrowing) {
        List<Conjunct> broken = new ArrayList<>();
        jumps.exists(move, narrowing, jump -> {
            List<Conjunct> invariants = jump.invariants();
            for (int count = 0; count <= invariants.size(); count++) {
                ConstraintProblem problem = jump.problem(invariants.subList(0, count), false);
                if (!jumps.solves(problem)) {
                    return count > 0 && broken.add(invariants.get(count - 1));
                }
            }
            return false;
        });
        if (broken.isEmpty()) {
            return null;
        }
        Conjunct invariant = broken.get(0);
        String sentence = "the invariant " + invariant.origin().quoted() + " of "
                + Sentences.owner(invariant, state.network(), LocationNode::name)
                + " would not hold" + afterResets() + Sentences.values(invariant.slots(), state);
        return new Refusal(
                subject, Kind.INVARIANT, sentence, List.of(invariant.origin().element()));
    }

    private Refusal noInitialLocation(Element subject) {
        List<AutomatonNode> automata = state.network().automata().stream()
                .filter(automaton -> move.entered(state.network()).stream().anyMatch(node -> node.contains(automaton)))
                .toList();
        for (AutomatonNode automaton : automata) {
            if (automaton.initial().stream()
                    .noneMatch(location -> jumps.solves(new Jump(state, move, List.of(location)).tests()))) {
                List<Formula> inits =
                        automaton.initial().stream().map(LocationNode::init).toList();
                String reason = inits.isEmpty()
                        ? "it has no init arrow"
                        : (inits.size() > 1 ? "none of " + quoted(inits) + " can hold" : quoted(inits) + " cannot hold")
                                + afterResets()
                                + values(resets());
                return new Refusal(
                        subject,
                        Kind.NO_INITIAL_LOCATION,
                        automaton.name() + " has no initial location: " + reason,
                        List.of(automaton.ref()));
            }
        }
        List<Formula> tests = Stream.concat(
                        resets().stream(),
                        automata.stream()
                                .flatMap(automaton -> automaton.initial().stream())
                                .map(LocationNode::init))
                .filter(formula -> !formula.isTrue())
                .toList();
        return new Refusal(
                subject,
                automata.isEmpty() ? Kind.RESET : Kind.NO_INITIAL_LOCATION,
                quoted(tests) + (tests.size() > 1 ? " cannot hold together" : " cannot hold") + values(tests),
                elements(tests));
    }

    private List<Formula> resets() {
        return move.constraint(List.of(), state.network()).stream()
                .filter(reset -> !reset.isTrue())
                .toList();
    }

    private String afterResets() {
        return resets().isEmpty() ? "" : (move.isStart() ? " with " : " after ") + quoted(resets());
    }

    private static String quoted(List<Formula> formulas) {
        return formulas.stream()
                .limit(Sentences.MAX_LISTED)
                .map(formula -> formula.origin().quoted())
                .collect(Collectors.joining(" and ", "", formulas.size() > Sentences.MAX_LISTED ? " and others" : ""));
    }

    private String values(List<Formula> formulas) {
        return Sentences.valuesIn(formulas.stream().map(Formula::term).toList(), state);
    }

    private static List<Element> elements(List<Formula> formulas) {
        return formulas.stream().map(Formula::origin).map(Origin::element).toList();
    }
}
