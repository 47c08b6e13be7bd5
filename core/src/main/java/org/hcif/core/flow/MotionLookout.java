package org.hcif.core.flow;

import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/** Drives the integration of one group, and finds the instant at which it cannot go on. */
final class MotionLookout extends Lookout {
    private Segment segment;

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
        if (segment.fault != null) {
            found(new Crossing(segment.start, 1e-12 * segment.start.time(), 0));
        }
    }

    FlowGroup group() {
        return segment.flow.group;
    }

    @Nullable
    ModelFault fault() {
        return segment.fault;
    }
}
