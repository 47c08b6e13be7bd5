package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.core.analysis.Offer;
import org.hcif.core.analysis.Offers;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.flow.Tolerance;
import org.hcif.core.semantics.Course;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Obstacle;
import org.hcif.core.semantics.Outlook;
import org.hcif.core.semantics.State;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;
import org.jspecify.annotations.Nullable;

/** What one model shows in one state: whether it is a state at all, θ, ω, and whether time can pass. */
final class Look {
    final Side side;
    final State state;
    final List<LocationNode> active;

    /** An invariant that does not hold; the model is then never in this state. */
    final @Nullable Conjunct broken;

    final List<Move> moves;
    final boolean terminating;

    private final List<Conjunct> conjuncts = new ArrayList<>();

    Look(Side side, State state) {
        this.side = side;
        this.state = state;
        active = state.configuration().locations();
        active.forEach(location -> conjuncts.addAll(location.conjuncts()));
        broken = conjuncts.stream()
                .filter(conjunct -> conjunct.isInvariant() && !holds(conjunct))
                .findFirst()
                .orElse(null);
        Outlook outlook = broken == null ? outlook() : null;
        if (broken != null || outlook != null) {
            moves = outlook == null ? List.of() : outlook.moves();
            terminating = outlook != null && outlook.terminating();
        } else {
            moves = Offers.of(side.network, active, guards -> side.allHold(guards, state.valuation())).stream()
                    .map(Offer::move)
                    .toList();
            terminating = side.allHold(active.stream().map(LocationNode::term).toList(), state.valuation());
        }
    }

    /** Null if some predicate has no value. */
    @Nullable
    Outlook outlook() {
        try {
            return Outlook.of(state);
        } catch (ModelFault undefined) {
            return null;
        }
    }

    private boolean holds(Conjunct conjunct) {
        return side.holds(conjunct.term(), conjunct.origin(), state.valuation());
    }

    /** θ. */
    SortedSet<String> enabled() {
        return moves.stream().map(Move::action).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether time can pass as far as this instant tells. Without moving variables, that settles it. */
    boolean allowsDelay() {
        return moves.stream().noneMatch(move -> side.network.isUrgent(move.action()))
                && conjuncts.stream().allMatch(this::holds);
    }

    /** Whether a {@code tcp} or an {@code inv} is at a boundary, so that the direction of the flow matters too. */
    boolean isAtBorder() {
        Evaluator evaluator = new Evaluator(state.valuation());
        try {
            return conjuncts.stream()
                    .filter(conjunct -> conjunct.term().isMoving() && !Landscape.isEquation(conjunct))
                    .flatMap(conjunct -> Landscape.borders(conjunct.term()).stream())
                    .anyMatch(border -> border.isMoving() && evaluator.sign(border) == 0);
        } catch (Undefined undefined) {
            return true;
        }
    }

    /** Why time cannot pass, or null if it can. A fault leaves the question open. */
    @Nullable
    Obstacle obstacle() {
        for (Conjunct conjunct : conjuncts) {
            if (!conjunct.term().isMoving() && !holds(conjunct)) {
                return new Obstacle(
                        Obstacle.Kind.PREDICATE,
                        conjunct.origin() + " is false",
                        List.of(conjunct.origin().element()));
            }
        }
        for (Move move : moves) {
            if (side.network.isUrgent(move.action())) {
                return Obstacle.urgent(move);
            }
        }
        try {
            return side.network.scope().slots().stream().anyMatch(this::isMovingAndRead)
                    ? new Course(state, Tolerance.DEFAULT).obstacle()
                    : null;
        } catch (ModelFault fault) {
            return Obstacle.of(fault);
        }
    }

    private boolean isMovingAndRead(Slot slot) {
        return slot.old().isMoving()
                && conjuncts.stream().anyMatch(conjunct -> conjunct.slots().contains(slot));
    }

    /** The valuation, with room for the rounding in its derivatives and algebraic variables. */
    Blurred blurred() {
        List<Term> equations = flows().map(conjunct -> Rewriter.stepped(conjunct.term(), Slot::isDependent))
                .toList();
        return Blurred.of(state.valuation(), side.dependents, equations, state.valuation());
    }

    /** Whether the flows admit these derivatives and algebraic variables. A derivative that none holds must be 0. */
    boolean admits(Blurred values) {
        for (Slot slot : side.dependents) {
            boolean moves = Math.abs(values.wide().value(slot)) > values.wide().radius(slot);
            if (slot.role() == Slot.Role.RATE && moves && holdersOf(slot).isEmpty()) {
                return false;
            }
        }
        try {
            return flows().allMatch(conjunct -> values.satisfies(conjunct.term()));
        } catch (Undefined undecided) {
            return true;
        }
    }

    /** The conjuncts that hold a slot of either model. */
    List<Conjunct> holdersOf(Slot slot) {
        Slot own = side.network.scope().slots().get(slot.index());
        return flows().filter(conjunct -> conjunct.slots().contains(own)).toList();
    }

    private Stream<Conjunct> flows() {
        return conjuncts.stream().filter(conjunct -> conjunct.dependent() != null);
    }
}
