package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.List;

/** Whoever asks about the time to come. It holds on to the watches behind the answers, and hears when one changes. */
public final class Query {
    final List<Watch> watches = new ArrayList<>(4);
    final Runnable onChange;

    /** Its answers are likely to be needed for as long as the last ones were. */
    Instant likelyUntil = Instant.ZERO;

    private Instant asked = Instant.NEVER;

    public Query(Runnable onChange) {
        this.onChange = onChange;
    }

    void askAt(Instant now) {
        if (now.isAfter(asked)) {
            likelyUntil = now.plus(now.since(asked));
        }
        asked = now;
    }
}
