package org.hcif.app.charts;

import java.util.List;
import java.util.Set;

/**
 * What the time chart shows.
 *
 * @param series the expressions to draw as curves
 * @param sharedAxis whether they have one value axis
 */
public record ChartChoice(List<String> series, boolean sharedAxis, Set<Lane.Kind> lanes) {
    List<Lane> lanesOf(ChartData run) {
        return run.lanes().stream().filter(lane -> lanes.contains(lane.kind())).toList();
    }
}
