package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Term;

/**
 * A client's interest in the future of some predicates, such as the guards of one location. It holds the crossing
 * detectors behind the answers that the client got, and runs {@code onChange} when one of them crosses zero.
 */
public final class Subscription {
    final List<CrossingDetector> detectors = new ArrayList<>(4);
    final Runnable onChange;

    /** For messages: the predicate that most likely asked about a term, if one is known. */
    final Function<Term, List<Origin>> origins;

    /** A hint of how long the detectors will be needed: as long as the previous ones were. */
    Instant likelyUntil = Instant.ZERO;

    private Instant asked = Instant.NEVER;

    public Subscription(Runnable onChange, Function<Term, List<Origin>> origins) {
        this.onChange = onChange;
        this.origins = origins;
    }

    void askAt(Instant now) {
        if (now.isAfter(asked)) {
            likelyUntil = now.plus(now.since(asked));
        }
        asked = now;
    }
}
