package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.semantics.Derivation.Condition;
import org.hcif.core.semantics.Derivation.Kind;
import org.hcif.core.semantics.Derivation.Side;
import org.hcif.core.term.Origin;

/**
 * Writes out the proofs of transitions. A parallel with more than two parts is nested to the left. As a run starts by
 * choosing the whole tree, rules 3 and 4 never occur: they are rule 6 followed by rule 10 or 11.
 */
public final class Derivations {
    private static final String BEFORE = "σ";
    private static final String AFTER = "σ′";

    private Derivations() {}

    static Derivation of(Successor step) {
        Node root = step.before().network().root();
        return step.move().isStart() ? new Environment(step.after(), AFTER, true).of(root) : new Action(step).of(root);
    }

    /** Why the state is terminating, or is not. */
    public static Derivation environment(State state) {
        return new Environment(state, BEFORE, false).of(state.network().root());
    }

    /** The proof of a delay from the state. */
    public static Derivation time(State state) {
        return time(state.network().root(), state);
    }

    private static Derivation time(Node node, State state) {
        Configuration configuration = state.configuration();
        if (node instanceof ParallelNode parallel) {
            return nested(parallel, 15, i -> time(parallel.parts.get(i), state), (left, right) -> "ρ, θ, ω");
        }
        LocationNode location = configuration.in((AutomatonNode) node);
        List<Condition> conditions = new ArrayList<>();
        conditions.add(new Condition("ρ[0, t) ⊨", text(state, location, Field.TCP), location.ref(), Field.TCP));
        if (!location.invariants.isEmpty()) {
            conditions.add(new Condition("ρ[0, t] ⊨", text(state, location, Field.INV), location.ref(), Field.INV));
        }
        if (location.sub == null) {
            conditions.add(noSubstructure(location));
        }
        String term = configuration.term(node);
        return new Derivation(
                location.sub == null ? 5 : 11,
                Kind.TIME,
                new Side(term, "ρ(0)"),
                "ρ, θ, ω",
                new Side(term, "ρ(t)"),
                node.ref(),
                conditions,
                location.sub == null ? List.of() : List.of(time(location.sub, state)));
    }

    private static String text(State state, LocationNode location, Field field) {
        String text = field.textIn(state.network().model(), location.ref());
        return text.isBlank() ? "true" : text;
    }

    private static Condition noSubstructure(LocationNode location) {
        return new Condition(location.name() + " ∉ dom(h)", "", location.ref(), null);
    }

    private static Condition satisfies(String lead, Formula formula) {
        Origin origin = formula.origin();
        return new Condition(lead, origin.text(), origin.element(), origin.field());
    }

    private interface Labeller {
        String of(Derivation left, Derivation right);
    }

    private static Derivation nested(ParallelNode parallel, int rule, IntFunction<Derivation> part, Labeller label) {
        Derivation left = part.apply(0);
        for (int i = 1; i < parallel.parts.size(); i++) {
            Derivation right = part.apply(i);
            left = joined(parallel, rule, label.of(left, right), List.of(), left, right, i > 1);
        }
        return left;
    }

    private static Derivation joined(
            ParallelNode parallel,
            int rule,
            String label,
            List<Condition> conditions,
            Derivation left,
            Derivation right,
            boolean leftIsChain) {
        Derivation lead = left.kind() == Kind.ACTION || right.kind() != Kind.ACTION ? left : right;
        return new Derivation(
                rule,
                lead.kind(),
                new Side(
                        pair(left.source(), right.source(), leftIsChain),
                        lead.source().valuation()),
                label,
                new Side(
                        pair(left.target(), right.target(), leftIsChain),
                        lead.target().valuation()),
                parallel.ref(),
                conditions,
                List.of(left, right));
    }

    private static String pair(Side left, Side right, boolean leftIsChain) {
        return (leftIsChain ? left.term() : operand(left.term())) + " ∥ " + operand(right.term());
    }

    private static String operand(String term) {
        return term.contains(" ∥ ") || term.contains(") : ") ? "(" + term + ")" : term;
    }

    /** Rules 6, 7, 12 and 16, for compositions that are being entered or are active already. */
    private static final class Environment {
        private final State state;
        private final String from;
        private final String to;
        private final boolean entering;
        private final Rules rules;

        Environment(State state, String valuation, boolean entering) {
            this(state, valuation, valuation, entering);
        }

        Environment(State state, String from, String to, boolean entering) {
            this.state = state;
            this.from = from;
            this.to = to;
            this.entering = entering;
            this.rules = Rules.in(state);
        }

        Derivation of(Node node) {
            if (node instanceof ParallelNode parallel) {
                return nested(parallel, 16, i -> of(parallel.parts.get(i)), Environment::both);
            }
            LocationNode location = state.configuration().in((AutomatonNode) node);
            boolean terminating = rules.outlook(node, state.configuration()).terminating();
            List<Derivation> premises = location.sub == null ? List.of() : List.of(of(location.sub));
            List<Condition> conditions = new ArrayList<>();
            if (entering) {
                conditions.add(satisfies(from + " ⊨", location.init()));
            }
            if (premises.stream().allMatch(premise -> premise.label().equals("true"))) {
                conditions.add(satisfies(from + (terminating ? " ⊨" : " ⊭"), location.term()));
            }
            if (location.sub == null) {
                conditions.add(noSubstructure(location));
            }
            String term = state.configuration().term(node);
            return new Derivation(
                    location.sub == null ? 7 : entering ? 6 : 12,
                    Kind.ENVIRONMENT,
                    new Side(entering ? location.automaton().name() : term, from),
                    String.valueOf(terminating),
                    new Side(term, to),
                    node.ref(),
                    conditions,
                    premises);
        }

        static String both(Derivation left, Derivation right) {
            return String.valueOf(left.label().equals("true") && right.label().equals("true"));
        }
    }

    /** Rules 1, 2, 8, 9, 10, 13 and 14. */
    private static final class Action {
        private final Successor step;
        private final Environment bystander;

        Action(Successor step) {
            this.step = step;
            this.bystander = new Environment(step.before(), BEFORE, AFTER, false);
        }

        private boolean takesPart(Node node) {
            return step.move().edges().stream()
                    .anyMatch(edge -> edge.ref().automaton().startsWith(node.path()));
        }

        Derivation of(Node node) {
            if (node instanceof ParallelNode parallel) {
                return ofParallel(parallel);
            }
            LocationNode source = step.before().configuration().in((AutomatonNode) node);
            List<EdgeNode> own = step.move().edges().stream()
                    .filter(edge -> edge.source().equals(source))
                    .toList();
            if (own.isEmpty() && source.sub != null) {
                return conclusion(10, node, node.ref(), List.of(), List.of(of(source.sub)));
            }
            return ofEdge(own.get(0));
        }

        private Derivation ofEdge(EdgeNode edge) {
            List<Condition> conditions = new ArrayList<>();
            conditions.add(satisfies("σ ⊨", edge.guard()));
            conditions.add(satisfies("σ ∪ σ′⁺ ⊨", edge.reset()));
            List<Derivation> premises = new ArrayList<>();
            Node leftSub = edge.source().sub;
            Node enteredSub = edge.target().sub;
            if (leftSub != null) {
                premises.add(new Environment(step.before(), BEFORE, false).of(leftSub));
            }
            if (enteredSub != null) {
                premises.add(new Environment(step.after(), AFTER, true).of(enteredSub));
            } else {
                conditions.add(noSubstructure(edge.target()));
            }
            int rule = (leftSub == null ? 1 : 8) + (enteredSub == null ? 1 : 0);
            return conclusion(rule, edge.source().automaton(), edge.ref(), conditions, premises);
        }

        private Derivation conclusion(
                int rule, Node node, Element element, List<Condition> conditions, List<Derivation> premises) {
            return new Derivation(
                    rule,
                    Kind.ACTION,
                    new Side(step.before().configuration().term(node), BEFORE),
                    step.move().action(),
                    new Side(step.after().configuration().term(node), AFTER),
                    element,
                    conditions,
                    premises);
        }

        private Derivation ofParallel(ParallelNode parallel) {
            String action = step.move().action();
            Derivation left = part(parallel.parts.get(0));
            for (int i = 1; i < parallel.parts.size(); i++) {
                Derivation right = part(parallel.parts.get(i));
                int acting = (left.kind() == Kind.ACTION ? 1 : 0) + (right.kind() == Kind.ACTION ? 1 : 0);
                if (acting == 0) {
                    left = joined(parallel, 16, Environment.both(left, right), List.of(), left, right, i > 1);
                } else {
                    Condition sync =
                            new Condition(action + (acting == 2 ? " ∈ S" : " ∉ S"), "", parallel.ref(), Field.SYNC);
                    left = joined(parallel, acting == 2 ? 13 : 14, action, List.of(sync), left, right, i > 1);
                }
            }
            return left;
        }

        private Derivation part(Node node) {
            return takesPart(node) ? of(node) : bystander.of(node);
        }
    }
}
