package org.hcif.core.flow;

import org.hcif.core.flow.integration.Instant;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/** Looks ahead along the motions for the next instant at which something changes. */
abstract class EventSource {
    /**
     * An instant that a event source found.
     *
     * @param spread how far the true instant may be from {@code time}
     * @param after a detector's sign from then on
     */
    record Crossing(Instant time, double spread, int after) {}

    /** Its pace is checked after this many scans, which take about a second. */
    private static final int ROUND = 1 << 18;

    /** Orders event sources that find the same instant, so that the outcome does not depend on the order of scanning. */
    final long serial;

    /** Nothing happens before this. Once a crossing is pending, it is that crossing's time. */
    Instant frontier;

    /** The frontier's time when it was queued, so that ordering the queue follows no references. */
    double place;

    /** It is likely to be needed up to here. This only affects how soon it scans, not what it finds. */
    Instant likelyUntil = Instant.ZERO;

    @Nullable
    Crossing pending;

    boolean retired;

    private int scans;
    private Instant roundBegan;

    EventSource(long serial, Instant frontier) {
        this.serial = serial;
        this.frontier = frontier;
        this.roundBegan = frontier;
    }

    /** Looks a little further. Only called while no crossing is pending. */
    abstract void scan();

    /** The fault if its scans make no progress. {@code pace} is a clause that says how slow they are. */
    abstract ModelFault stall(String pace);

    /** Counts a scan, and throws the {@link #stall} after a round of them that came nowhere. */
    final void checkPace(double horizon) {
        if (++scans == ROUND) {
            String pace = ProgressCheck.tooSlow(ROUND, roundBegan, frontier, horizon);
            if (pace != null) {
                throw stall(pace);
            }
            scans = 0;
            roundBegan = frontier;
        }
    }

    /** Of crossings that are one instant, the least vague gives the time. */
    double vagueness() {
        return EventQueue.crossing(this).spread();
    }

    final void found(Crossing crossing) {
        pending = crossing;
        frontier = crossing.time();
    }
}
