package org.hcif.core.run.script;

import org.hcif.core.semantics.State;
import org.hcif.core.term.Numbers;

/** Thrown when a replay cannot follow its script, or differs from the saved run. The message says where and how. */
public final class Departure extends RuntimeException {
    public Departure(State state, String how) {
        super("at time " + Numbers.rounded(state.time().time(), 10) + ", " + how, null, false, false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
