package org.hcif.core.run.script;

import org.hcif.core.flow.integration.Instant;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.step.DelayPiece;
import org.jspecify.annotations.Nullable;

/**
 * A part of a run that a policy drives. Each action is held back until it is asked for, so the run can pause before it.
 */
final class PolicyLeg {
    private final RunOptions options;
    private final Script before;
    private final Simulation simulation;
    private RunListener listener;
    private @Nullable Successor hidden;

    PolicyLeg(RunOptions options, Script before, State state, RunListener first) {
        this.options = options;
        this.before = before;
        listener = first;
        RunListener relay = new RunListener() {
            @Override
            public void started(Successor start) {
                listener.started(start);
            }

            @Override
            public void delayed(DelayPiece stretch) {
                listener.delayed(stretch);
            }

            @Override
            public void acted(Successor step) {
                hidden = step;
            }
        };
        simulation = before.last() == null
                ? Simulation.start(state.network(), options, relay)
                : new Simulation(state, options, relay);
    }

    void reportTo(RunListener other) {
        listener = other;
    }

    boolean proceed(Instant pause, boolean mayAct) {
        boolean advanced = hidden == null && simulation.proceed(pause);
        Successor step = hidden;
        if (step != null && mayAct) {
            hidden = null;
            listener.acted(step);
        }
        return step == null ? advanced : mayAct;
    }

    RunOptions options() {
        return options;
    }

    boolean isAboutToAct() {
        return hidden != null;
    }

    /**
     * The simulation's state. While {@link #isAboutToAct()}, it and the script already include the held-back action.
     */
    State state() {
        return simulation.state();
    }

    Script script() {
        return before.then(new Leg.Auto(options, simulation.stepCount(), state().time(), outcome() != null));
    }

    @Nullable
    Outcome outcome() {
        return hidden == null ? simulation.outcome() : null;
    }
}
