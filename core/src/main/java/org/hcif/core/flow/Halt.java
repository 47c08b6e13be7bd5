package org.hcif.core.flow;

import org.hcif.core.term.ModelFault;

/** Why a flow cannot go on. */
public record Halt(ModelFault fault, Cause cause) {
    /** The kinds of reason. */
    public enum Cause {
        /** It has no value, blows up or makes no progress. */
        FAULT,
        /** Both sides of a switching surface lead into it, and it may not slide. */
        CHATTER,
        /** It switches without end in a way that sliding does not resolve. */
        ACCUMULATION
    }

    static Halt of(ModelFault fault) {
        return new Halt(fault, Cause.FAULT);
    }
}
