package org.hcif.app.charts;

import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;

/** Paints a chart once at a new size, where a plain canvas would paint again for the width and for the height. */
final class PlotCanvas extends ChartCanvas {
    PlotCanvas() {
        super(null);
    }

    void paint(@Nullable JFreeChart chart, double width, double height) {
        if (width != getWidth() || height != getHeight()) {
            setChart(null);
            setWidth(width);
            setHeight(height);
        }
        setChart(chart);
    }
}
