package org.hcif.core.smt;

import static java.util.Objects.requireNonNull;

/** Z3's native library does not load on this computer. */
public final class SolverUnavailable extends RuntimeException {
    SolverUnavailable(Throwable cause) {
        super(cause);
    }

    /** A sentence for the user. */
    @Override
    public String getMessage() {
        Throwable failure = requireNonNull(getCause());
        Throwable reason = failure.getCause() != null ? failure.getCause() : failure;
        return "The solver Z3 cannot be loaded on " + System.getProperty("os.name") + " ("
                + System.getProperty("os.arch") + "): " + reason.getMessage()
                + ". It needs a build for this platform, and a temporary folder that it may write to and run from.";
    }
}
