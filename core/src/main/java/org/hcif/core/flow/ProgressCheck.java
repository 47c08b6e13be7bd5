package org.hcif.core.flow;

import org.hcif.core.flow.integration.Instant;
import org.hcif.core.term.Numbers;
import org.jspecify.annotations.Nullable;

/** Detects a computation that advances model time so slowly that the run would take days. */
final class ProgressCheck {
    /** One round of steps must cover this fraction of the remaining time. */
    private static final double LEAST_SHARE = 1e-5;

    /**
     * The remaining time is capped at this many times the current time (at least 1): a huge horizon means "no limit".
     */
    private static final double FAR = 1e3;

    private ProgressCheck() {}

    /** Null if the steps between two instants made enough progress; otherwise a clause for the error message. */
    static @Nullable String tooSlow(int steps, Instant from, Instant to, double horizon) {
        double gained = to.since(from);
        double toGo = Math.min(horizon - to.time(), FAR * Math.max(1, to.time()));
        return gained >= LEAST_SHARE * toGo
                ? null
                : ", and its last " + steps + " steps together took only " + Numbers.rounded(gained, 2)
                        + " units of time";
    }
}
