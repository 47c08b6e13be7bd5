package org.hcif.core.run;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import org.hcif.core.flow.Instant;
import org.hcif.core.semantics.Course;
import org.hcif.core.semantics.JumpRefusals;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Network;
import org.hcif.core.semantics.Obstacle;
import org.hcif.core.semantics.Refusal;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Stretch;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.Cancelled;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/**
 * One run, by a policy or by hand. The same start, options and calls give the same run bit for bit, and so do
 * {@link #run()}, repeated {@link #step()} and repeated {@link #proceed} with any pauses. A fault of the model ends the
 * run with an {@link Outcome}; an interrupt throws {@link Cancelled}, after which only {@link #state()} is of use.
 */
public final class Simulation {
    private final RunOptions options;
    private final RunListener listener;
    private final Instant horizon;
    private final Random random;
    private final RandomWishes wishes;
    private ZenoDetector zeno = new ZenoDetector();
    private State state;
    private @Nullable Course course;
    private @Nullable Outcome outcome;

    /** When a policy that looks ahead will act; null for one that acts as soon as it can. */
    private @Nullable Instant plan;

    private int stepsAcross;
    private boolean advanced;
    private long stepCount;

    /** Goes on from any state, such as an earlier one of another run. */
    public Simulation(State state, RunOptions options, RunListener listener) {
        this.state = state;
        this.options = options;
        this.listener = listener;
        this.horizon = Instant.of(options.until());
        // Neighbouring seeds would otherwise begin with nearly the same numbers.
        this.random = new Random(new SplittableRandom(options.seed()).nextLong());
        this.wishes = new RandomWishes(random, options.draws());
    }

    /** Starts in the initial state that the policy picks. Without one, the run has ended in an error. */
    public static Simulation start(Network network, RunOptions options, RunListener listener) {
        Simulation simulation = new Simulation(State.beforeStart(network), options, listener);
        simulation.guarded(simulation::initialise);
        return simulation;
    }

    private void initialise() {
        Jumps jumps = Jumps.atStart(state);
        Successor start = pick(jumps, List.of(Move.START));
        if (start == null) {
            Refusal reason = JumpRefusals.ofStart(jumps);
            outcome = Outcome.at(Outcome.Kind.ERROR, 0, reason.sentence(), reason.culprits());
        } else {
            state = start.after();
            listener.started(start);
        }
    }

    public State state() {
        return state;
    }

    /** Null while the run can go on. */
    public @Nullable Outcome outcome() {
        return outcome;
    }

    /** The number of actions so far. */
    public long stepCount() {
        return stepCount;
    }

    /** Runs to the end. */
    public Outcome run() {
        while (outcome == null) {
            proceed(Instant.NEVER);
        }
        return outcome;
    }

    /** Runs up to and through the next action. False if the run ended before one. */
    public boolean step() {
        long before = stepCount;
        while (outcome == null && stepCount == before) {
            proceed(Instant.NEVER);
        }
        return stepCount > before;
    }

    /**
     * Does the next small thing that the policy would: one action, or one stretch of a delay that goes no further than
     * {@code pause}. False if there is nothing left to do before the pause, or the run has ended.
     */
    public boolean proceed(Instant pause) {
        advanced = false;
        if (outcome == null) {
            Cancelled.check();
            guarded(() -> decide(pause));
        }
        return advanced;
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (ModelFault fault) {
            state = course == null ? state : course.state();
            outcome = Outcome.stoppedBy(Obstacle.of(fault), state.time().time(), "");
        }
    }

    private void decide(Instant pause) {
        if (stepCount >= options.maxSteps()) {
            outcome = Outcome.limit(Outcome.Kind.MAX_STEPS, state.time().time());
            return;
        }
        if (options.policy() != Policy.ASAP && plan == null) {
            plan = makePlan();
        }
        Course present = course();
        boolean isDue = plan == null || !plan.isAfter(state.time());
        if ((isDue || (!hasReached(present, horizon) && present.obstacle() != null)) && tryToAct(present)) {
            return;
        }
        if (hasReached(present, horizon)) {
            outcome = Outcome.limit(Outcome.Kind.HORIZON, options.until());
        } else if (present.obstacle() != null) {
            meetObstacle(present, pause);
        } else if (pause.isAfter(state.time())) {
            pass(delay(present, pause));
        }
    }

    private boolean tryToAct(Course present) {
        Successor step = pick(present.jumps(), present.outlook().moves());
        if (step == null) {
            plan = plan == null ? null : Instant.NEVER;
            return false;
        }
        act(step);
        outcome = zeno.acted(step, present.doubt(), options);
        return true;
    }

    /** Should a move that is possible just after an instant not yet be so one step later, the steps grow until it is. */
    private Stretch delay(Course present, Instant pause) {
        boolean opensNow = !present.possibleAhead().isEmpty() && plan == null;
        stepsAcross = opensNow ? stepsAcross + 1 : 0;
        if (stepsAcross == 1) {
            return present.delayJustAfter();
        }
        Instant limit = opensNow
                ? state.time().plus(present.offset() * Math.pow(4, stepsAcross - 1.0))
                : pause.min(Objects.requireNonNullElse(plan, Instant.NEVER));
        return present.delay(limit.min(horizon), !horizon.isAfter(limit));
    }

    static boolean hasReached(Course course, Instant time) {
        return time.since(course.state().time()) <= course.spread();
    }

    /** Looking ahead is done on a copy, and a copy is only exact if both start afresh. */
    private Instant makePlan() {
        course = null;
        if (options.policy() == Policy.ALAP) {
            return Planner.latest(state, options);
        }
        state = new Rates(state).drawn(wishes);
        return Planner.random(state, options, random);
    }

    private @Nullable Successor pick(Jumps jumps, List<Move> moves) {
        boolean any = options.policy() == Policy.RANDOM;
        for (Move move : any ? wishes.order(moves) : moves) {
            Successor successor = any ? jumps.any(move, wishes) : jumps.first(move);
            if (successor != null) {
                return successor;
            }
        }
        return null;
    }

    /** The random policy goes on if other rates let time pass. For the others the run ends. */
    private void meetObstacle(Course present, Instant pause) {
        Obstacle obstacle = Objects.requireNonNull(present.obstacle());
        List<ModelFault> faults = present.outlook().faults();
        if (!faults.isEmpty() && obstacle.kind() != Obstacle.Kind.FAULT) {
            throw faults.get(0);
        }
        State unblocked =
                obstacle.kind() == Obstacle.Kind.PREDICATE ? new Rates(state).unblocked(wishes, options) : null;
        if (unblocked != null && options.policy() == Policy.RANDOM) {
            state = unblocked;
            course = null;
            plan = Planner.random(state, options, random);
            decide(pause);
        } else {
            String remark = unblocked == null
                    ? ""
                    : ". That is at the rates nearest to 0; others in their ranges would let time pass";
            outcome = Outcome.stoppedBy(obstacle, state.time().time(), remark + whyNoMove(present));
        }
    }

    private static String whyNoMove(Course present) {
        if (present.outlook().moves().isEmpty()) {
            return "";
        }
        Move move = present.outlook().moves().get(0);
        Refusal reason = new JumpRefusals(present.jumps(), move)
                .whyNot(move.edges().get(0).ref());
        return ". The action " + move.action() + " is enabled but has no successor: " + reason.sentence();
    }

    private Course course() {
        if (course == null) {
            course = new Course(state, options.tolerance());
        }
        return course;
    }

    private void act(Successor step) {
        if (course != null && options.policy() == Policy.ASAP) {
            course.take(step);
            state = course.state();
        } else {
            course = null;
            state = step.after();
        }
        plan = null;
        stepsAcross = 0;
        advanced = true;
        stepCount++;
        listener.acted(step);
    }

    private void pass(Stretch stretch) {
        state = stretch.to();
        advanced = true;
        zeno.delayed(stretch);
        listener.delayed(stretch);
    }

    /** By hand: takes a successor of the present state, as a new {@link Course} from {@link #state()} offers it. */
    public void take(Successor step) {
        interrupt();
        act(step);
    }

    /**
     * By hand: lets time pass, taking no action, until {@code time} or until it cannot. Gives what stopped it, or null.
     *
     * @param lenient true for a time that a person typed, which stands for an event that cannot be told from it; false
     *     for an instant of a {@link Forecast} from the present state
     */
    public @Nullable Obstacle delayUntil(Instant time, boolean lenient) {
        interrupt();
        try {
            Course present = course();
            while (lenient ? !hasReached(present, time) : time.isAfter(state.time())) {
                Cancelled.check();
                if (present.obstacle() != null) {
                    return present.obstacle();
                }
                present.possibleAhead();
                pass(present.delay(time, lenient));
            }
            return null;
        } catch (ModelFault fault) {
            return Obstacle.of(fault);
        }
    }

    /** A choice by hand starts afresh from the state, and may lead out of a timelock or a loop. */
    private void interrupt() {
        course = null;
        plan = null;
        outcome = null;
        stepsAcross = 0;
        zeno = new ZenoDetector();
    }
}
