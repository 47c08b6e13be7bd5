package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.flow.Flight;
import org.hcif.core.flow.FlowGroup;
import org.hcif.core.flow.Halt;
import org.hcif.core.flow.Instant;
import org.hcif.core.flow.Query;
import org.hcif.core.flow.Tolerance;
import org.hcif.core.term.Judge;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Slot;
import org.jspecify.annotations.Nullable;

/**
 * A state that moves on, through actions and delays. It keeps the integration of whatever an action leaves alone. Two
 * courses from equal states that are asked the same things go exactly the same way. Not for several threads; any method
 * may throw {@link ModelFault}.
 */
public final class Course {
    private final Network network;
    private final Tolerance tolerance;
    private State state;
    private Tracker tracker;
    private @Nullable Outlook present;
    private @Nullable Outlook coming;
    private @Nullable Jumps jumpsAhead;
    private @Nullable Obstacle obstacle;

    /** Whether {@link #obstacle} and {@link #coming} have been worked out for this state. */
    private boolean lookedAhead;

    public Course(State start, Tolerance tolerance) {
        this.network = start.network();
        this.tolerance = tolerance;
        this.state = start;
        this.tracker = new Tracker(start);
        moved();
    }

    public State state() {
        return state;
    }

    /** How far the present instant may be from the true one. */
    public double spread() {
        return tracker.flight.spread();
    }

    /** See {@link Flight#doubt()}. */
    public double doubt() {
        return tracker.flight.doubt();
    }

    /** How far from the present instant "just after" and "just before" are. */
    public double offset() {
        return tracker.flight.offset();
    }

    /** What holds at the present instant. */
    public Outlook outlook() {
        if (present == null) {
            present = tracker.outlook(false);
        }
        return present;
    }

    /** The successors at the present instant. */
    public Jumps jumps() {
        return new Jumps(state, tracker.flight.at(), false);
    }

    /** Why time cannot pass, or null if it can. */
    public @Nullable Obstacle obstacle() {
        if (!lookedAhead) {
            obstacle = lookAhead();
            lookedAhead = true;
        }
        return obstacle;
    }

    private @Nullable Obstacle lookAhead() {
        Outlook now = outlook();
        if (!now.blocking().isEmpty()) {
            return Obstacle.blockedBy(now.blocking(), "is false", state);
        }
        Move urgent = urgentIn(now);
        if (urgent != null) {
            return Obstacle.urgent(urgent);
        }
        Flight flight = tracker.flight;
        if (!flight.depart()) {
            return Obstacle.of(Objects.requireNonNull(flight.halt()));
        }
        Outlook next = tracker.outlook(true);
        if (!next.blocking().isEmpty()) {
            ModelFault index = flight.higherIndex(next.blocking());
            return index != null
                    ? Obstacle.of(index)
                    : Obstacle.blockedBy(next.blocking(), "would be false from here on", state);
        }
        Halt halt = flight.halt();
        if (halt != null || !next.faults().isEmpty()) {
            return halt != null ? Obstacle.of(halt) : Obstacle.of(next.faults().get(0));
        }
        coming = next;
        jumpsAhead = new Jumps(state, flight.after(tracker.moves), false);
        return null;
    }

    private @Nullable Move urgentIn(Outlook outlook) {
        for (Move move : outlook.moves()) {
            if (network.isUrgent(move.action())) {
                return move;
            }
        }
        return null;
    }

    /** What holds just after the present instant. Time must be able to pass. */
    private Outlook outlookAhead() {
        if (obstacle() != null) {
            throw new IllegalStateException("time cannot pass");
        }
        return Objects.requireNonNull(coming);
    }

    /** The moves that have a successor just after the present instant. A delay then stops where that changes. */
    public List<Move> possibleAhead() {
        List<Move> enabled = outlookAhead().moves();
        return enabled.isEmpty()
                ? enabled
                : enabled.stream()
                        .filter(Objects.requireNonNull(jumpsAhead)::isPossible)
                        .toList();
    }

    /**
     * Lets time pass towards {@code limit}, at most until something that was asked about changes. Where an urgent action
     * becomes enabled just after the present instant, that is how far it goes.
     *
     * @param lenient whether a change that cannot be told from the limit counts as reached
     */
    public Stretch delay(Instant limit, boolean lenient) {
        Outlook during = outlookAhead();
        return urgentIn(during) != null ? delayJustAfter() : pass(during, tracker.flight.advance(limit, lenient));
    }

    /** Lets just enough time pass for what holds after the present instant to really hold. */
    public Stretch delayJustAfter() {
        Outlook during = outlookAhead();
        return pass(during, tracker.flight.stepJustAfter());
    }

    private Stretch pass(Outlook during, Flight.Passage passage) {
        State from = state;
        Outlook opening = Objects.requireNonNull(present);
        tracker.evaluatedNow.clear();
        moved();
        List<Conjunct> broken = outlook().blocking();
        if (broken.stream().anyMatch(Conjunct::isInvariant)) {
            stopShort(
                    from, passage, broken.stream().filter(Conjunct::isInvariant).toList());
        }
        return new Stretch(from, state, opening, during, outlook(), passage.trajectory(), passage.vanishing());
    }

    /** An invariant must hold at the end of a delay too, so an open one is approached but never reached. */
    private void stopShort(State from, Flight.Passage passage, List<Conjunct> broken) {
        Flight.Moment last = tracker.flight.justBefore(passage);
        state = last == null
                ? from
                : new State(network, last.time(), from.configuration(), last.valuation(), from.rates());
        tracker = new Tracker(state);
        moved();
        obstacle = Obstacle.blockedBy(broken, "is at its bound", state);
        lookedAhead = true;
    }

    /** Takes a successor of the present state. */
    public void take(Successor step) {
        step.effect().left().forEach(location -> tracker.reset(location.automaton()));
        state = step.after();
        tracker.flight.release(tracker.moves);
        tracker.flight.jump(
                state.valuation(), step.effect().written(), step.effect().rewired(), state.rates());
        moved();
    }

    private void moved() {
        Flight flight = tracker.flight;
        state = new State(network, flight.now(), state.configuration(), flight.valuation(), state.rates());
        present = null;
        coming = null;
        jumpsAhead = null;
        obstacle = null;
        lookedAhead = false;
    }

    /** Keeps the remembered outlooks in step with the flight. */
    private final class Tracker implements Flight.Host, Rules.Facts {
        final Query moves = new Query(() -> {});
        final Rules rules = new Rules(network, this);
        final Flight flight;

        /** The automata whose outlook was worked out at this instant; for them, now and just after may differ. */
        final List<AutomatonNode> evaluatedNow = new ArrayList<>();

        private final Query[] queries;
        private boolean ahead;

        Tracker(State start) {
            queries = network.automata().stream()
                    .map(automaton -> new Query(() -> rules.forget(automaton)))
                    .toArray(Query[]::new);
            flight = new Flight(
                    network.groups, this, tolerance, new Flight.Moment(start.time(), start.valuation()), start.rates());
        }

        Outlook outlook(boolean justAfter) {
            if (ahead != justAfter) {
                ahead = justAfter;
                evaluatedNow.forEach(rules::forget);
                evaluatedNow.clear();
            }
            return rules.outlook(state.configuration());
        }

        void reset(AutomatonNode automaton) {
            rules.forget(automaton);
            flight.release(queries[automaton.index]);
        }

        @Override
        public Judge judge(AutomatonNode automaton) {
            evaluatedNow.add(automaton);
            return ahead ? flight.after(queries[automaton.index]) : flight.at();
        }

        @Override
        public boolean grants(Conjunct conjunct) {
            return flight.satisfies(conjunct);
        }

        @Override
        public List<Conjunct> conjuncts(FlowGroup group) {
            return network.conjuncts(group, state.configuration());
        }

        @Override
        public void changed(Slot slot) {
            flight.release(moves);
            for (AutomatonNode reader : network.readers(slot)) {
                if (state.configuration().location(reader) != null) {
                    reset(reader);
                }
            }
        }
    }
}
