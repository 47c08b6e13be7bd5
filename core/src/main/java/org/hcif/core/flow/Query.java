package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.List;

/** Whoever asks about the time to come. It holds on to the watches behind the answers, and hears when one changes. */
public final class Query {
    final List<Watch> watches = new ArrayList<>(4);
    final Runnable onChange;

    public Query(Runnable onChange) {
        this.onChange = onChange;
    }
}
