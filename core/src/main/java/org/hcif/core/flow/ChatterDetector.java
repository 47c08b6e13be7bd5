package org.hcif.core.flow;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.term.Term;
import org.jspecify.annotations.Nullable;

/** Detects chattering: an endless series of crossings with no action, and almost no time, between them. */
final class ChatterDetector {
    private static final int MAX_EVENTS = 2000;

    /** A gap shorter than this fraction of the current time counts as no time. */
    private static final double NO_TIME = 1e-14;

    /** Progress is checked after this many events, which take about a second to compute. */
    private static final int ROUND = 1 << 15;

    private final Set<Term> recent = new LinkedHashSet<>();
    private int close;
    private int counted;
    private Instant roundBegan = Instant.ZERO;
    private @Nullable Halt halt;

    /** The terms whose crossings have followed each other with next to no time between. */
    Set<Term> terms() {
        return recent;
    }

    void add(Instant previous, Instant time, List<CrossingDetector> crossed, double horizon) {
        crossed.forEach(detector -> recent.add(detector.term));
        close = time.since(previous) <= NO_TIME * previous.time() ? close + 1 : 0;
        if (close == 0) {
            recent.clear();
        }
        roundBegan = counted++ % ROUND == 0 ? time : roundBegan;
        String pace = counted % ROUND == 0 ? ProgressCheck.tooSlow(ROUND, roundBegan, time, horizon) : null;
        if (close > MAX_EVENTS && !crossed.isEmpty()) {
            halt = new Halt(crossed.get(0).fault("", "switches ever faster"), Halt.Cause.ACCUMULATION);
        } else if (pace != null && !crossed.isEmpty()) {
            halt = new Halt(crossed.get(0).stall(pace), Halt.Cause.FAULT);
        }
    }

    /** Forgets the events counted so far, for example after an action. */
    void reset() {
        close = 0;
        counted = 0;
        halt = null;
    }

    /** Why the flow must halt, or null while no chattering has been detected. */
    @Nullable
    Halt halt() {
        return halt;
    }
}
