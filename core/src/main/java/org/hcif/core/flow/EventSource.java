package org.hcif.core.flow;

import org.hcif.core.flow.integration.Instant;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/** Scans the trajectory ahead of the run for its next event: a zero crossing, or the end of a flow. */
abstract class EventSource {
    /**
     * An event that a source has found.
     *
     * @param timeError how far the true instant may be from {@code time}
     * @param after a detector's sign from then on
     */
    record Crossing(Instant time, double timeError, int after) {}

    /** Progress is checked after this many scans, which take about a second. */
    private static final int ROUND = 1 << 18;

    /** Orders event sources that find the same instant, so that the outcome does not depend on the order of scanning. */
    final long serial;

    /** How far it has scanned without finding an event. Once a crossing is pending, the time of that crossing. */
    Instant frontier;

    /** A copy of the frontier's time, made when the source was queued, so that comparisons in the queue are fast. */
    double place;

    /** A hint of how long this source will be needed. It affects how eagerly it scans, never what it finds. */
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

    /** Scans one step further. Only called while no crossing is pending. */
    abstract void scan();

    /** The fault if its scans make no progress. {@code pace} is a clause that says how slow they are. */
    abstract ModelFault stall(String pace);

    /** Counts a scan, and throws {@link #stall} if the last {@link #ROUND} scans made too little progress. */
    final void checkProgress(double horizon) {
        if (++scans == ROUND) {
            String pace = ProgressCheck.tooSlow(ROUND, roundBegan, frontier, horizon);
            if (pace != null) {
                throw stall(pace);
            }
            scans = 0;
            roundBegan = frontier;
        }
    }

    /** The error in the pending crossing's time. Among simultaneous crossings, the smallest error gives the time. */
    double crossingTimeError() {
        return EventQueue.crossing(this).timeError();
    }

    final void found(Crossing crossing) {
        pending = crossing;
        frontier = crossing.time();
    }
}
