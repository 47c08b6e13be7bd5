package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Valuation;

/** ρ: the valuations of one stretch of a delay. Reading it changes nothing in the run. Not for several threads. */
public final class Trajectory {
    private final Segment[] first;
    private final Slot time;
    private final Valuation base;
    private Segment[] cursors;
    private Instant reached = Instant.ZERO;

    Trajectory(Segment[] segments, Slot time, Valuation base) {
        this.first = segments;
        this.cursors = segments;
        this.time = time;
        this.base = base;
    }

    /** The valuation at an instant of the stretch. Fastest when called with rising times. */
    public Valuation at(Instant instant) {
        return write(instant, 0).build();
    }

    Valuation.Builder write(Instant instant, double spread) {
        Valuation.Builder valuation = base.toBuilder();
        valuation.set(time, instant.time(), spread + 2 * Math.ulp(instant.time()));
        cursors = (reached.isAfter(instant) ? first : cursors).clone();
        reached = instant;
        for (int i = 0; i < cursors.length; i++) {
            Segment segment = cursors[i].reaching(instant);
            if (segment != cursors[i]) {
                cursors[i] = segment;
            }
            segment.write(instant, spread, valuation);
        }
        return valuation;
    }

    /** The pieces that hold the instant that was read last. */
    Segment[] segments() {
        return cursors.clone();
    }

    /** The joints of the integration steps between two instants, in order. Between two, every variable is tame. */
    public List<Instant> joints(Instant from, Instant to) {
        List<Instant> joints = new ArrayList<>();
        for (Segment start : first) {
            for (Segment segment = start; to.isAfter(segment.end); segment = segment.next()) {
                if (segment.end.isAfter(from)) {
                    joints.add(segment.end);
                }
            }
        }
        joints.sort(null);
        return joints;
    }
}
