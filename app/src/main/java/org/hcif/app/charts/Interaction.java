package org.hcif.app.charts;

import java.util.List;

/**
 * A step in which parts act together: one row of a sequence chart.
 *
 * @param index its row in the trace
 * @param lifelines the positions of the parts that take part; that of a sender comes first
 */
public record Interaction(long index, double time, Kind kind, String label, List<Integer> lifelines) {
    /** How the parts meet. */
    public enum Kind {
        MESSAGE,
        BROADCAST,
        JOINT_ACTION
    }
}
