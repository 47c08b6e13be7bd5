package org.hcif.app.charts;

import java.util.List;
import java.util.Set;
import org.hcif.app.diagram.text.TextLine;

/**
 * What the time chart shows.
 *
 * @param sharedAxis whether the curves have one value axis
 * @param trivialLanes whether lanes that say nothing new are shown too
 */
public record ChartChoice(List<Series> series, boolean sharedAxis, Set<Lane.Kind> lanes, boolean trivialLanes) {
    /** A curve: an expression as it was typed, and typeset. */
    public record Series(String text, TextLine name) {}

    List<Lane> lanesOf(ChartData run) {
        return run.lanes().stream()
                .filter(lane -> lanes.contains(lane.kind()) && (trivialLanes || !lane.trivial()))
                .toList();
    }
}
