package org.hcif.core.run.script;

import java.util.function.Consumer;
import org.hcif.core.flow.Instant;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.Network;
import org.hcif.core.semantics.Obstacle;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Slot;
import org.jspecify.annotations.Nullable;

/**
 * A run that keeps the script of what was asked of it. Following that script on the same model gives the same run bit
 * for bit. After an interrupt it can go on from its {@link #state()}.
 */
public final class ScriptedRun {
    /** Going back into a policy's leg means running it again up to there, which is only done if it is this short. */
    private static final long MOST_ACTIONS_REPEATED = 20_000;

    private final RunListener listener;
    private final Consumer<ScriptedRun> moved;
    private State state;
    private Script script;
    private @Nullable Outcome outcome;
    private @Nullable PolicyLeg automatic;

    /** Before the start. {@code moved} is told whenever the state, the script or the outcome has changed. */
    public ScriptedRun(Network network, RunListener listener, Consumer<ScriptedRun> moved) {
        this(State.beforeStart(network), Script.EMPTY, listener, moved);
    }

    /** Goes on from a state, with the script that led to it. */
    public ScriptedRun(State state, Script script, RunListener listener, Consumer<ScriptedRun> moved) {
        this.state = state;
        this.script = script;
        this.listener = listener;
        this.moved = moved;
    }

    public State state() {
        return state;
    }

    public Script script() {
        return script;
    }

    /** How the last policy's run ended, unless a choice by hand came after that. */
    public @Nullable Outcome outcome() {
        return outcome;
    }

    /** Lets the policy pick the initial state. */
    public void start(RunOptions options) {
        adopt(begin(options));
    }

    /**
     * Does the next small thing that the policy would, as {@link Simulation#proceed} does.
     *
     * @param mayAct false to stop short of an action
     */
    public boolean proceed(RunOptions options, Instant pause, boolean mayAct) {
        PolicyLeg leg = automatic != null && automatic.options().equals(options) ? automatic : resume(options);
        // If it is interrupted, the simulation is of no further use.
        automatic = null;
        boolean advanced = leg.proceed(pause, mayAct);
        automatic = leg;
        outcome = leg.outcome();
        if (advanced || outcome != null) {
            adopt(leg);
        }
        return advanced;
    }

    /** The state from which the policy's next delay sets out, with the rates that it has picked for it. */
    public State departing() {
        return automatic == null || automatic.isAboutToAct() ? state : automatic.state();
    }

    private PolicyLeg begin(RunOptions options) {
        PolicyLeg leg = new PolicyLeg(options, script, state, listener);
        automatic = leg;
        return leg;
    }

    /** A policy that was already at work keeps its plans and its random numbers, as if it had never left off. */
    private PolicyLeg resume(RunOptions options) {
        if (script.last() instanceof Leg.Auto last
                && last.options().equals(options)
                && script.actions() <= MOST_ACTIONS_REPEATED) {
            ScriptedRun again = new ScriptedRun(state.network(), RunListener.NONE, run -> {});
            script.legs().forEach(leg -> again.follow(leg, Double.POSITIVE_INFINITY));
            if (again.automatic != null) {
                again.automatic.reportTo(listener);
                return again.automatic;
            }
        }
        return begin(options);
    }

    private void adopt(PolicyLeg leg) {
        state = leg.state();
        script = leg.script();
        outcome = leg.outcome();
        moved.accept(this);
    }

    /** By hand: takes a successor of the present state, or before the start an initial state. */
    public void take(Successor step) {
        take(Takes.of(step));
    }

    private void take(Leg.Take leg) {
        Successor step = Takes.find(leg, state);
        if (step.move().isStart()) {
            listener.started(step);
        } else {
            listener.acted(step);
        }
        byHand(step.after(), leg);
    }

    /** By hand: see {@link Simulation#delayUntil}. */
    public @Nullable Obstacle delayUntil(Instant time, boolean lenient) {
        Simulation simulation = new Simulation(state, RunOptions.DEFAULT, listener);
        Leg leg = null;
        try {
            Obstacle obstacle = simulation.delayUntil(time, lenient);
            leg = new Leg.Delay(time, lenient);
            return obstacle;
        } finally {
            State reached = simulation.state();
            if (!reached.equals(state)) {
                byHand(reached, leg != null ? leg : new Leg.Delay(reached.time(), false));
            }
        }
    }

    /** By hand: picks a value in one of the state's {@link State#openRanges()}. */
    public void choose(String name, double value) {
        Slot slot = state.network().scope().slots().stream()
                .filter(candidate -> candidate.isDependent() && candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Departure(state, name + " is neither a rate nor an input"));
        byHand(state.choosing(slot, value), new Leg.Choose(name, value));
    }

    private void byHand(State reached, Leg leg) {
        automatic = null;
        outcome = null;
        state = reached;
        script = script.then(leg);
        moved.accept(this);
    }

    /**
     * Does what a leg says.
     *
     * @param stride the longest stretch of a policy's delay, which has no effect on the run
     * @throws Departure if a choice by hand cannot be made
     */
    public void follow(Leg leg, double stride) {
        boolean starts = leg instanceof Leg.Take take && take.edges().isEmpty();
        if (!(leg instanceof Leg.Auto) && starts != (script.last() == null)) {
            throw new Departure(state, starts ? "the run has started already" : "the run has not started");
        } else if (outcome != null && state.configuration().locations().isEmpty()) {
            throw new Departure(state, "the model has no initial state");
        }
        try {
            if (leg instanceof Leg.Auto auto) {
                follow(auto, stride);
            } else if (leg instanceof Leg.Take take) {
                take(take);
            } else if (leg instanceof Leg.Delay delay) {
                delayUntil(delay.until(), delay.lenient());
            } else if (leg instanceof Leg.Choose choice) {
                choose(choice.name(), choice.value());
            }
        } catch (ModelFault fault) {
            throw new Departure(state, fault.getMessage());
        }
    }

    private void follow(Leg.Auto auto, double stride) {
        long actions = script.actions() + auto.actions();
        start(auto.options());
        while (outcome == null && (auto.ended() || script.actions() < actions)) {
            proceed(auto.options(), state.time().plus(stride), true);
        }
        boolean advanced = true;
        while (advanced && auto.reached().isAfter(state.time())) {
            advanced = proceed(auto.options(), state.time().plus(stride).min(auto.reached()), false);
        }
    }
}
