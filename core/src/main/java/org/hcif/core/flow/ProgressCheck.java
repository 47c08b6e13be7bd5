package org.hcif.core.flow;

import org.hcif.core.flow.integration.Instant;
import org.hcif.core.term.Numbers;
import org.jspecify.annotations.Nullable;

/** Counts steps of work, and notices when they gain so little time that the run would take days. */
final class ProgressCheck {
    /** A round must gain this share of the time that is still to go. */
    private static final double LEAST_SHARE = 1e-5;

    /** A horizon further off than this many times the time so far, or than this long, only stands for "no limit". */
    private static final double FAR = 1e3;

    private ProgressCheck() {}

    /** Null if {@code steps} that led from one instant to another are progress; else a clause that says how slow. */
    static @Nullable String tooSlow(int steps, Instant from, Instant to, double horizon) {
        double gained = to.since(from);
        double toGo = Math.min(horizon - to.time(), FAR * Math.max(1, to.time()));
        return gained >= LEAST_SHARE * toGo
                ? null
                : ", and its last " + steps + " steps together took only " + Numbers.rounded(gained, 2)
                        + " units of time";
    }
}
