package org.hcif.core.model;

import java.util.List;

/**
 * What the charts show.
 *
 * @param series the variables or expressions to plot; empty for the default choice
 */
public record ChartSettings(List<String> series, Extras extras) {
    public static final ChartSettings NONE = new ChartSettings(List.of(), Extras.NONE);

    public ChartSettings {
        series = List.copyOf(series);
    }

    public ChartSettings withSeries(List<String> newSeries) {
        return new ChartSettings(newSeries, extras);
    }
}
