package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.analysis.Choices;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.EdgeNode;
import org.hcif.core.semantics.Formula;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Undefined;

/**
 * Finds the steps from one state to a given valuation. It only evaluates predicates and solves nothing, so it misses
 * no step: that is what makes "cannot follow" a proof, for real variables too.
 */
final class Replies {
    private final Match match;
    private final Side side;
    private final State before;

    Replies(Match match, Side side, State before) {
        this.match = match;
        this.side = side;
        this.before = before;
    }

    /** One for each eager choice with which the move can lead to the valuation. */
    List<Step> to(Move move, Blurred after) {
        List<Step> steps = new ArrayList<>();
        match.countTransition();
        if (move.constraint(List.of(), side.network).stream().allMatch(reset -> mayHold(reset, after))) {
            Choices.forEach(
                    move.entered(side.network),
                    automaton -> automaton.initial().stream()
                            .filter(location -> mayHold(location.init(), after))
                            .toList(),
                    chosen -> true,
                    chosen -> add(move, chosen, after, steps));
        }
        return steps;
    }

    /** A predicate about a derivative or an algebraic variable has to wait for the whole choice. */
    private boolean mayHold(Formula formula, Blurred after) {
        return readsDependents(formula) || holds(formula, after);
    }

    private boolean readsDependents(Formula formula) {
        return !side.dependents.isEmpty()
                && Rewriter.slots(formula.term(), Op.NEXT).stream().anyMatch(Slot::isDependent);
    }

    private boolean holds(Formula formula, Blurred after) {
        try {
            return after.satisfies(formula.term(), before.valuation());
        } catch (Undefined undefined) {
            return false;
        }
    }

    private void add(Move move, List<LocationNode> chosen, Blurred after, List<Step> steps) {
        match.countTransition();
        List<Formula> constraint = move.constraint(chosen, side.network);
        for (Slot slot : side.network.scope().variables()) {
            if (!slot.isDependent()
                    && !after.wide().agrees(before.valuation(), slot)
                    && constraint.stream()
                            .noneMatch(formula -> formula.written().contains(slot))) {
                return;
            }
        }
        State target = side.stateIn(target(move, chosen), after.sharp());
        if (!side.undetermined(target).isEmpty() || fits(target, constraint, after)) {
            steps.add(new Step(move, chosen, target));
        }
    }

    private boolean fits(State target, List<Formula> constraint, Blurred after) {
        List<Formula> waiting =
                constraint.stream().filter(this::readsDependents).toList();
        List<Conjunct> invariants = target.configuration().locations().stream()
                .flatMap(location -> location.conjuncts().stream())
                .filter(Conjunct::isInvariant)
                .toList();
        if (waiting.isEmpty() && invariants.isEmpty()) {
            return true;
        }
        Blurred completed = new Blurred(
                target.valuation(),
                side.stateIn(target.configuration(), after.wide()).valuation());
        try {
            return waiting.stream().allMatch(formula -> holds(formula, completed))
                    && invariants.stream().allMatch(invariant -> completed.satisfies(invariant.term()));
        } catch (Undefined undefined) {
            return false;
        }
    }

    private Configuration target(Move move, List<LocationNode> chosen) {
        List<LocationNode> active = new ArrayList<>(before.configuration().locations());
        for (EdgeNode edge : move.edges()) {
            active.removeIf(
                    location -> location.ref().automaton().startsWith(edge.ref().automaton()));
            active.add(edge.target());
        }
        active.addAll(chosen);
        return Configuration.of(side.network, active);
    }
}
