package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Term;

/** Whoever asks about the time to come. It holds on to the detectors behind the answers, and hears when one changes. */
public final class Subscription {
    final List<CrossingDetector> detectors = new ArrayList<>(4);
    final Runnable onChange;

    /** For messages: the predicate that most likely asked about a term, if one is known. */
    final Function<Term, List<Origin>> origins;

    /** Its answers are likely to be needed for as long as the last ones were. */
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
