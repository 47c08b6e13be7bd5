package org.hcif.api;

import java.util.Map;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;

/** An action of a run, with the state after it. */
public final class Step {
    private final String action;
    private final State state;

    Step(Successor step) {
        action = step.move().action();
        state = step.after();
    }

    public double time() {
        return state.time().time();
    }

    public String action() {
        return action;
    }

    /** The location of each active automaton, by name. */
    public Map<String, String> active() {
        return state.configuration().names();
    }

    /** Every variable but the constants, as a {@link Double}, a {@link Long} or a {@link Boolean}. */
    public Map<String, Object> values() {
        return state.values();
    }
}
