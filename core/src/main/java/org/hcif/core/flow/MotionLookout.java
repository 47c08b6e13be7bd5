package org.hcif.core.flow;

import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/** Drives the integration of one group, and finds the instant at which it cannot go on. */
final class MotionLookout extends Lookout {
    private Segment segment;
    private @Nullable ModelFault fault;

    MotionLookout(long serial, Segment first) {
        super(serial, first.start);
        segment = first;
        look();
    }

    @Override
    void scan() {
        segment = segment.next();
        look();
    }

    private void look() {
        frontier = segment.end;
        fault = segment.fault;
        if (fault != null) {
            found(new Crossing(segment.start, 1e-12 * segment.start.time(), 0));
            return;
        }
        for (int column = 0; column < group().states().size(); column++) {
            Instant overflow = segment.start.plus(segment.curve.timeToOverflow(column));
            if (frontier.isAfter(overflow)) {
                fault = segment.flow.fault(group().rates().get(column), "overflow");
                found(new Crossing(overflow, 0, 0));
            }
        }
    }

    FlowGroup group() {
        return segment.flow.group;
    }

    @Nullable
    ModelFault fault() {
        return fault;
    }
}
