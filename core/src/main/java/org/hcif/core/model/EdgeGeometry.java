package org.hcif.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an edge is drawn, in the coordinates of its automaton.
 *
 * @param label the offset of the label's centre from the middle of the edge; absent for the default place
 */
public record EdgeGeometry(List<Point> bends, @Nullable Point label, Extras extras) {
    public EdgeGeometry {
        bends = List.copyOf(bends);
    }

    public EdgeGeometry(List<Point> bends, @Nullable Point label) {
        this(bends, label, Extras.NONE);
    }
}
