package org.hcif.core.model;

import java.util.List;

/** Which actions the parts of a parallel composition take together. */
public sealed interface Sync {
    /** An action is taken together by exactly the parts that have an edge with it, at any depth. */
    record Shared() implements Sync {}

    /** Every part must join in these actions; all others interleave. */
    record Listed(List<String> actions) implements Sync {
        public Listed {
            actions = List.copyOf(actions);
        }
    }
}
