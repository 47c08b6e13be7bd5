package org.hcif.app.charts;

import java.util.ArrayList;
import java.util.List;
import org.hcif.app.diagram.paint.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** The curves above the lanes on one time axis, for one size and one choice of what to show. */
final class TimePlot {

    private static final double AXIS_HEIGHT = 22;
    private static final double LANE_HEIGHT = 14;
    private static final double ROOMY_LANE_HEIGHT = 19;
    private static final double LEAST_CURVE_HEIGHT = 34;
    private static final double ROOMY_CURVE_HEIGHT = 130;
    private static final double GAP = 4;

    /**
     * What decides the arrangement.
     *
     * @param sharedAxis whether all series have one value axis, as they do anyway if there is no room for more
     * @param scrolls whether the lanes keep to half of the height, so that some may be out of sight
     */
    record Plan(
            Palette palette,
            List<ChartChoice.Series> series,
            boolean sharedAxis,
            int lanes,
            double height,
            boolean scrolls) {
        /** The arrangement for an exported picture, which has room for every series and lane. */
        static Plan onPaper(ChartChoice choice, int lanes) {
            int bands = choice.sharedAxis() ? 2 : Math.max(1, choice.series().size());
            double height = AXIS_HEIGHT + 2 * GAP + bands * ROOMY_CURVE_HEIGHT + lanes * ROOMY_LANE_HEIGHT;
            return new Plan(Palette.LIGHT, choice.series(), choice.sharedAxis(), lanes, height, false);
        }
    }

    final Plan plan;
    final JFreeChart chart;

    /** How many lanes there is room for. */
    final int laneRows;

    /** In pixels. */
    final double lanesExtent;

    private final ChartStyle style;
    private final RoundAxis time;
    private final List<CurvePlot> curves = new ArrayList<>();
    private final LanePlot lanes;

    TimePlot(Plan plan) {
        this.plan = plan;
        style = new ChartStyle(plan.palette());
        double scale = style.scale();

        double room = plan.height() / scale - AXIS_HEIGHT - 2 * GAP;
        int count = plan.series().size();
        double forLanes = !plan.scrolls() ? Double.POSITIVE_INFINITY : count == 0 ? room : room / 2;
        laneRows = Math.min(plan.lanes(), Math.max(1, (int) (forLanes / LANE_HEIGHT)));
        double lanesHeight = laneRows * Math.max(LANE_HEIGHT, Math.min(ROOMY_LANE_HEIGHT, 0.7 * forLanes / laneRows));
        lanesExtent = scale * (count == 0 ? room : lanesHeight);
        double curvesHeight = Math.max(1, room - lanesHeight);
        int together = plan.sharedAxis() || curvesHeight < count * LEAST_CURVE_HEIGHT ? count : 1;
        time = new RoundAxis(style, 80);
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(time);
        for (int i = 0; i < count; i += together) {
            curves.add(new CurvePlot(style, plan.series().subList(i, i + together), i));
            plot.add(curves.get(curves.size() - 1), (int) Math.ceil(100 * curvesHeight * together / count));
        }
        lanes = new LanePlot(style);
        if (laneRows > 0) {
            plot.add(lanes, (int) (100 * lanesHeight));
        }

        plot.setGap(GAP);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(GAP, 0, 0, rightMargin()));
        chart = style.chart(plot);
        chart.setNotify(false);
    }

    /** The x of the earliest time. */
    double left() {
        return Strip.gutter(style);
    }

    double rightMargin() {
        return Math.rint(RoundAxis.OVERHANG * style.scale());
    }

    double axisHeight() {
        return (AXIS_HEIGHT - GAP) * style.scale();
    }

    void show(ChartData run, ChartData former, List<Lane> shownLanes, double from, double to, double width) {
        int pixels = (int) Math.max(1, width - left() - rightMargin());
        time.setRange(from, to);
        curves.forEach(plot -> plot.show(run, former, from, to, pixels));
        lanes.show(shownLanes, run.end(), from, to, pixels);
    }
}
