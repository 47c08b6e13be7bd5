package org.hcif.core.smt;

import java.util.Map;

/**
 * What the solver says about a formula. Transcendental functions are unknown ones to it, so {@code UNSATISFIABLE} is a
 * proof, but the values of a satisfiable formula may rest on a wrong value of such a function.
 *
 * @param values for each variable and each application of a function; an irrational one is given to 30 digits
 */
public record SmtAnswer(Status status, Map<SmtTerm, SmtTerm> values) {
    static final SmtAnswer UNSATISFIABLE = new SmtAnswer(Status.UNSATISFIABLE, Map.of());
    static final SmtAnswer UNKNOWN = new SmtAnswer(Status.UNKNOWN, Map.of());

    /** {@code UNKNOWN} means that the solver gave up, or reached its limit. */
    public enum Status {
        SATISFIABLE,
        UNSATISFIABLE,
        UNKNOWN
    }

    public boolean isSatisfiable() {
        return status == Status.SATISFIABLE;
    }
}
