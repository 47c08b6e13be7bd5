package org.hcif.core.flow;

import java.util.List;
import java.util.stream.Collectors;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.jspecify.annotations.Nullable;

/** Notices events that follow each other without end, with no action and next to no time between them. */
final class Crowd {
    private static final int MAX_EVENTS = 2000;

    /** A gap of this share of the time is next to none. */
    private static final double NO_TIME = 1e-14;

    private int events;
    private List<Watch> latest = List.of();

    void add(Instant previous, Instant time, List<Watch> crossed) {
        events = time.since(previous) <= NO_TIME * previous.time() ? events + 1 : 0;
        latest = crossed;
    }

    void disperse() {
        events = 0;
    }

    /** Null until there have been too many. */
    @Nullable
    Halt halt() {
        if (events <= MAX_EVENTS) {
            return null;
        }
        String names = latest.stream()
                .flatMap(watch -> Rewriter.slots(watch.key, Op.OLD).stream())
                .map(Slot::name)
                .distinct()
                .collect(Collectors.joining(", "));
        return new Halt(new ModelFault("a comparison on " + names + " switches ever faster", List.of()), true);
    }
}
