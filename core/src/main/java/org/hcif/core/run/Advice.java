package org.hcif.core.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.Course;
import org.hcif.core.semantics.EdgeNode;
import org.hcif.core.semantics.JumpRefusals;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Obstacle;
import org.hcif.core.semantics.Refusal;
import org.hcif.core.semantics.Refusals;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Undefined;

/** Whole sentences on why a run is stuck and what would cure it. Each starts with a full stop, or is empty. */
final class Advice {
    private static final int EDGES_NAMED = 2;

    private Advice() {}

    /** For a timelock: the edges that could have ended the delay, and why they do not. */
    static String onTimelock(Course course, Obstacle obstacle) {
        if (!course.outlook().moves().isEmpty()) {
            Move move = course.outlook().moves().get(0);
            Refusal reason = new JumpRefusals(course.jumps(), move)
                    .whyNot(move.edges().get(0).ref());
            return ". The action " + move.action() + " is enabled but has no successor: " + reason.sentence();
        }
        State state = course.state();
        Set<Slot> bounded = new HashSet<>();
        obstacle.blocking().forEach(conjunct -> bounded.addAll(conjunct.slots()));
        Map<Element, Refusal> refusals = new HashMap<>();
        Refusals.of(course.outlook(), course.jumps()).forEach(refusal -> refusals.put(refusal.subject(), refusal));
        ToIntFunction<EdgeNode> bearing =
                edge -> (obstacle.culprits().contains(edge.source().ref()) ? 1 : 0)
                        + (Collections.disjoint(Rewriter.slots(edge.guard().term(), Op.OLD), bounded) ? 0 : 2);
        List<EdgeNode> missed = state.configuration().locations().stream()
                .flatMap(location -> location.edges().stream())
                .filter(edge -> refusals.containsKey(edge.ref()) && bearing.applyAsInt(edge) > 0)
                .sorted(Comparator.comparingInt(bearing)
                        .reversed()
                        .thenComparingDouble(edge -> gap(edge.guard().term(), state)))
                .limit(EDGES_NAMED)
                .toList();
        StringBuilder text = new StringBuilder();
        for (EdgeNode edge : missed) {
            text.append(". The edge ")
                    .append(edge)
                    .append(" cannot be taken: ")
                    .append(Objects.requireNonNull(refusals.get(edge.ref())).sentence());
        }
        if (!missed.isEmpty()
                && Objects.requireNonNull(refusals.get(missed.get(0).ref())).kind() == Refusal.Kind.GUARD) {
            text.append(
                    gap(missed.get(0).guard().term(), state) == 0
                            ? ". A strict guard does not hold on its bound: write `<=` or `>=`"
                            : ". Let the guard hold by then, or let time go on for longer");
        }
        return text.toString();
    }

    /** How far a guard's comparisons are from holding; 0 if only their strictness is in the way. */
    private static double gap(Term guard, State state) {
        Evaluator evaluator = new Evaluator(state.valuation());
        if (evaluator.holdsIfDefined(guard)) {
            return 0;
        }
        try {
            return switch (guard.op()) {
                case AND ->
                    guard.args().stream().mapToDouble(part -> gap(part, state)).sum();
                case OR ->
                    guard.args().stream()
                            .mapToDouble(part -> gap(part, state))
                            .min()
                            .orElseThrow();
                case COMPARE -> {
                    Term difference = Terms.subtract(guard.arg(0), guard.arg(1));
                    yield guard.arg(0).type() == Type.BOOL || guard.relation() == Relation.NOT_EQUAL
                            ? Double.POSITIVE_INFINITY
                            : evaluator.sign(difference) == 0 ? 0 : Math.abs(evaluator.real(difference));
                }
                default -> Double.POSITIVE_INFINITY;
            };
        } catch (Undefined undefined) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** For steps that follow each other at one instant without end. */
    static String onLoop(List<Successor> loop, RunOptions options) {
        List<EdgeNode> edges = loop.stream()
                .flatMap(step -> step.move().edges().stream())
                .distinct()
                .toList();
        if (options.policy() == Policy.ASAP
                && edges.stream().anyMatch(edge -> !edge.source().equals(edge.target()))) {
            for (int i = 0; i < loop.size(); i++) {
                if (opensOnlyOnBorder(loop.get(i), options)) {
                    EdgeNode back = loop.get(i).move().edges().get(0);
                    return ". Time could pass in " + back.source() + ", but the guard "
                            + back.guard().origin().quoted()
                            + " holds on the border at which it is entered, and asap takes it at once. Make that guard strict, or use the policy alap";
                }
            }
        }
        List<String> guards = edges.stream()
                .filter(edge -> !edge.guard().isTrue())
                .map(edge -> edge.guard().origin().quoted())
                .distinct()
                .limit(EDGES_NAMED)
                .toList();
        if (guards.isEmpty()) {
            return ". No edge of the loop has a guard: give one a guard that only a delay makes true";
        }
        return (guards.size() == 1
                        ? ". The guard " + guards.get(0) + " stays true"
                        : ". The guards " + String.join(" and ", guards) + " stay true")
                + ": let a reset make " + (guards.size() == 1 ? "it" : "one")
                + " false, or add a condition such as the direction of motion";
    }

    /** Whether time could have passed in place of a step, and its guards would then have been false at once. */
    private static boolean opensOnlyOnBorder(Successor step, RunOptions options) {
        try {
            Course course = new Course(step.before(), options.tolerance());
            return course.obstacle() == null && !course.anyPossibleAhead(step.move()::equals);
        } catch (ModelFault unknown) {
            return false;
        }
    }
}
