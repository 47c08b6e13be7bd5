package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.flow.Flight;
import org.hcif.core.flow.FlowGroup;
import org.hcif.core.flow.Halt;
import org.hcif.core.flow.Inconsistency;
import org.hcif.core.flow.Instant;
import org.hcif.core.flow.Overshoot;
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
    private final @Nullable Subsystem only;
    private double horizon = Double.POSITIVE_INFINITY;
    private Flight.@Nullable Passage latest;
    private State state;
    private Tracker tracker;
    private @Nullable Outlook present;
    private @Nullable Outlook coming;
    private @Nullable Jumps jumpsAhead;
    private @Nullable Obstacle obstacle;

    /** Whether {@link #obstacle} and {@link #coming} have been worked out for this state. */
    private boolean lookedAhead;

    public Course(State start, Tolerance tolerance) {
        this(start, tolerance, null);
    }

    /** The course of one subsystem, or with null of all. The variables of the others must not be read. */
    public Course(State start, Tolerance tolerance, @Nullable Subsystem only) {
        this.network = start.network();
        this.tolerance = tolerance;
        this.only = only;
        this.state = only == null
                ? start
                : start.at(
                        start.time(),
                        start.valuation(),
                        start.overshoots().stream().filter(only::contains).toList());
        this.tracker = new Tracker(start);
        moved();
    }

    public State state() {
        return state;
    }

    /** See {@link Flight#aimAt}. */
    public void aimAt(double time) {
        horizon = time;
    }

    /** Whether a time cannot be told from the present instant, or lies before it. */
    public boolean hasReached(Instant time) {
        return time.since(state.time()) <= spread();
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

    private void undoOvershoots() {
        Set<Slot> written = new LinkedHashSet<>();
        state = Overshoots.beforeDelay(state, !outlook().blocking().isEmpty(), written);
        if (!written.isEmpty()) {
            // A subsystem's course does not move the groups of the others.
            written.removeIf(slot -> only != null && !only.groups().containsAll(network.groups.reading(slot)));
            tracker.flight.jump(state.valuation(), written, List.of(), state.rates());
            moved();
        }
    }

    private @Nullable Obstacle lookAhead() {
        if (!state.overshoots().isEmpty()) {
            undoOvershoots();
        }
        Outlook now = outlook();
        if (!now.blocking().isEmpty()) {
            return blockedBy(now.blocking(), "is false");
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
            return blockedBy(next.blocking(), "would be false from here on");
        }
        Halt halt = flight.halt();
        if (halt != null || !next.faults().isEmpty()) {
            return halt != null ? Obstacle.of(halt) : Obstacle.of(next.faults().get(0));
        }
        coming = next;
        jumpsAhead = new Jumps(state, flight.after(tracker.moves), false);
        return null;
    }

    private Obstacle blockedBy(List<Conjunct> blocking, String verdict) {
        Obstacle blocked = Obstacle.blockedBy(blocking, verdict, state);
        for (Conjunct conjunct : blocking) {
            Inconsistency inconsistency = tracker.flight.inconsistency(conjunct);
            if (inconsistency != null) {
                return blocked.withRemark(Sentences.inconsistent(conjunct, inconsistency, state));
            }
        }
        return blocked;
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
        return possibleAhead(move -> true);
    }

    /** The same among the {@code wanted} moves. */
    public List<Move> possibleAhead(Predicate<Move> wanted) {
        List<Move> enabled = outlookAhead().moves();
        return enabled.isEmpty()
                ? enabled
                : enabled.stream()
                        .filter(wanted)
                        .filter(Objects.requireNonNull(jumpsAhead)::isPossible)
                        .toList();
    }

    /** Whether one of the {@code wanted} moves is among {@link #possibleAhead}. A delay then stops where that changes. */
    public boolean anyPossibleAhead(Predicate<Move> wanted) {
        return anyPossible(outlookAhead(), Objects.requireNonNull(jumpsAhead), wanted);
    }

    /** Whether one of the {@code wanted} moves has a successor at the present instant. */
    public boolean anyPossible(Predicate<Move> wanted) {
        return anyPossible(outlook(), jumps(), wanted);
    }

    private static boolean anyPossible(Outlook outlook, Jumps jumps, Predicate<Move> wanted) {
        for (Move move : outlook.moves()) {
            if (wanted.test(move) && jumps.isPossible(move)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Lets time pass towards {@code limit}, at most until something that was asked about changes. Where an urgent action
     * becomes enabled just after the present instant, that is how far it goes.
     *
     * @param lenient whether a change that cannot be told from the limit counts as reached
     */
    public Stretch delay(Instant limit, boolean lenient) {
        Outlook during = outlookAhead();
        tracker.flight.aimAt(horizon);
        return urgentIn(during) != null ? delayJustAfter() : pass(during, tracker.flight.advance(limit, lenient));
    }

    /** The same towards the earlier of two instants. Only {@code end} stands for a change that cannot be told from it. */
    public Stretch delay(Instant limit, Instant end) {
        return delay(limit.min(end), !end.isAfter(limit));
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
        latest = passage;
        List<Overshoot> overshoots = new ArrayList<>(passage.overshoots());
        for (Overshoot overshoot : from.overshoots()) {
            if (overshoot.remainsIn(tracker.flight.valuation())) {
                overshoots.add(
                        passage.vanishing() || !passage.to().isAfter(passage.from()) ? overshoot : overshoot.aged());
            }
        }
        state = from.at(from.time(), from.valuation(), overshoots);
        moved();
        Stretch stretch =
                new Stretch(from, state, opening, during, outlook(), passage.trajectory(), passage.vanishing());
        List<Conjunct> broken =
                outlook().blocking().stream().filter(Conjunct::isInvariant).toList();
        if (broken.isEmpty()) {
            return stretch;
        }
        // An invariant must hold at the end of a delay too, so an open one is approached but never reached.
        Stretch shorter = stopShort(stretch);
        obstacle = Obstacle.blockedBy(broken, "is at its bound", state);
        lookedAhead = true;
        return shorter;
    }

    /** Whether the last stretch ended where some comparison changes. */
    public boolean isAtCrossing() {
        return tracker.flight.isAtCrossing();
    }

    /** Takes back the last instant of the stretch that has just passed, and gives what is left of it. */
    public Stretch stopShort(Stretch stretch) {
        if (tracker.flight.backOff(Objects.requireNonNull(latest))) {
            tracker.forgetPresent();
            moved();
        } else {
            restart(stretch.from());
        }
        return new Stretch(
                stretch.from(),
                state,
                stretch.opening(),
                stretch.during(),
                outlook(),
                stretch.trajectory(),
                stretch.vanishing());
    }

    /** Goes on as a new course from a state would. */
    public void restart(State start) {
        state = start;
        tracker = new Tracker(start);
        moved();
    }

    /** The same for one subsystem. {@code start} differs from the present state in that subsystem's rates at most. */
    public void restart(State start, Subsystem subsystem) {
        state = start;
        subsystem.automata.forEach(tracker::reset);
        tracker.flight.release(tracker.moves);
        tracker.flight.jump(start.valuation(), List.of(), subsystem.groups(), start.rates());
        moved();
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
        state = state.at(flight.now(), flight.valuation(), state.overshoots());
        present = null;
        coming = null;
        jumpsAhead = null;
        obstacle = null;
        lookedAhead = false;
    }

    /** Keeps the remembered outlooks in step with the flight. */
    private final class Tracker implements Flight.Host {
        final Query moves = new Query(() -> {}, term -> List.of());
        final Rules rules = new Rules(network, only, this::premises);
        final Flight flight;

        /** The automata whose outlook was worked out at this instant; for them, now and just after may differ. */
        final List<AutomatonNode> evaluatedNow = new ArrayList<>();

        private final Query[] queries;
        private boolean ahead;

        Tracker(State start) {
            queries = new Query[network.automata().size()];
            for (AutomatonNode automaton : only == null ? network.automata() : only.automata) {
                queries[automaton.index] = new Query(
                        () -> rules.forget(automaton),
                        term -> Conjunct.likeliest(
                                state.configuration().in(automaton).tests(), term));
            }
            flight = new Flight(
                    network.groups,
                    only == null ? network.groups.all() : only.groups(),
                    this,
                    tolerance,
                    new Flight.Moment(start.time(), start.valuation()),
                    start.rates());
        }

        Outlook outlook(boolean justAfter) {
            if (ahead != justAfter) {
                ahead = justAfter;
                forgetPresent();
            }
            return rules.outlook(state.configuration());
        }

        void forgetPresent() {
            evaluatedNow.forEach(rules::forget);
            evaluatedNow.clear();
        }

        void reset(AutomatonNode automaton) {
            rules.forget(automaton);
            flight.release(queries[automaton.index]);
        }

        private Premises premises(Node node) {
            return new JudgedPremises(node.match(this::judge, parallel -> flight.at()), flight::satisfies);
        }

        private Judge judge(AutomatonNode automaton) {
            evaluatedNow.add(automaton);
            return ahead ? flight.after(queries[automaton.index]) : flight.at();
        }

        @Override
        public List<Conjunct> conjuncts(FlowGroup group) {
            return network.conjuncts(group, state.configuration());
        }

        @Override
        public void changed(Slot slot) {
            flight.release(moves);
            for (AutomatonNode reader : network.readers(slot)) {
                if (state.configuration().location(reader) != null && queries[reader.index] != null) {
                    reset(reader);
                }
            }
        }
    }
}
