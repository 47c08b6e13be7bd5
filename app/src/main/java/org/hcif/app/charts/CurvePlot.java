package org.hcif.app.charts;

import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.text.TextLine;
import org.hcif.app.export.Outlines;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** ρ: some series over one value axis, with the former run's dashed behind them. Their names stand in the gutter, and the background is tinted where the run slides. */
final class CurvePlot extends Strip {
    /** With more jumps than this for each pixel of width, their dots would hide the curve. */
    private static final double MOST_JUMPS = 0.06;

    private static final double TICK_ROOM = 38;

    private final transient List<ChartChoice.Series> series;
    private final transient List<Path2D> names;
    private final int firstColour;

    private final RoundAxis axis;
    private boolean dotted;
    private double tickRoom = TICK_ROOM;

    /** The times and values of the sliding lane. */
    private double[][] sliding = new double[2][0];

    private double end;

    CurvePlot(ChartStyle style, List<ChartChoice.Series> series, int firstColour) {
        super(style);
        this.series = series;
        this.firstColour = firstColour;
        names = series.stream().map(curve -> outline(curve.name())).toList();

        axis = new RoundAxis(style, 22);
        setRangeAxis(axis);

        XYLineAndShapeRenderer present = new JumpRenderer();
        XYLineAndShapeRenderer former = new CurveRenderer();
        double radius = 2.4 * style.scale();
        for (int i = 0; i < series.size(); i++) {
            present.setSeriesPaint(i, style.series(firstColour + i));
            present.setSeriesOutlinePaint(i, style.series(firstColour + i));
            present.setSeriesStroke(i, style.line(1.5));
            present.setSeriesShape(i, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
            former.setSeriesPaint(i, style.tint(style.series(firstColour + i), 0.6));
            former.setSeriesStroke(i, style.dashes(1.2));
        }
        present.setUseFillPaint(true);
        present.setUseOutlinePaint(true);

        setRenderer(0, present);
        setRenderer(1, former);
    }

    private static Path2D outline(TextLine name) {
        Path2D path = new Path2D.Double();
        name.runs().forEach(run -> path.append(Outlines.glyphs(run, run.x(), run.y()), false));
        return path;
    }

    void show(ChartData run, ChartData former, double from, double to, int pixels) {
        end = run.end();
        sliding = run.lanes().stream()
                .filter(lane -> lane.kind() == Lane.Kind.SLIDING)
                .findFirst()
                .map(lane -> Thinning.of(lane.changes(), 0, from, to, pixels))
                .orElse(new double[2][0]);
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        List<ChartData> runs = List.of(run, former);
        for (int i = 0; i < runs.size(); i++) {
            DefaultXYDataset dataset = new DefaultXYDataset();
            for (ChartChoice.Series shown : series) {
                double[][] curve = runs.get(i).curve(shown.text(), from, to, pixels);
                Arrays.stream(curve[1]).filter(Double::isFinite).forEach(values);
                dataset.addSeries(shown.text(), curve);
            }
            setDataset(i, dataset);
        }
        List<List<String>> labels = series.stream()
                .map(curve -> run.labelsOf(curve.text()))
                .distinct()
                .toList();
        List<String> common = labels.size() == 1 ? labels.get(0) : List.of();
        axis.name(common);
        tickRoom = common.isEmpty() ? TICK_ROOM : RoundAxis.NAME_ROOM;
        axis.cover(
                values.getMin(),
                values.getMax(),
                series.stream().map(ChartChoice.Series::text).allMatch(run.whole()::contains));
        dotted = IntStream.range(0, series.size())
                .allMatch(curve -> IntStream.range(0, getDataset().getItemCount(curve))
                                .filter(item -> jumps(curve, item))
                                .count()
                        <= MOST_JUMPS * pixels);
    }

    /** Whether a jump leads from an item to the next. */
    private boolean jumps(int curve, int item) {
        XYDataset data = getDataset();
        return item >= 0
                && item + 1 < data.getItemCount(curve)
                && data.getXValue(curve, item) == data.getXValue(curve, item + 1)
                && Math.abs(data.getYValue(curve, item) - data.getYValue(curve, item + 1))
                        > 1e-6 * axis.getRange().getLength();
    }

    @Override
    public void drawBackground(Graphics2D graphics, Rectangle2D area) {
        super.drawBackground(graphics, area);
        graphics.setPaint(style.sliding(0.08));
        double[] times = sliding[0];
        for (int i = 0; i < times.length; i++) {
            double left = Math.max(area.getX(), x(times[i], area));
            double right = Math.min(area.getMaxX(), x(i + 1 < times.length ? times[i + 1] : end, area));
            if (sliding[1][i] > 0 && right > left) {
                graphics.fill(new Rectangle2D.Double(left, area.getY(), right - left, area.getHeight()));
            }
        }
    }

    private double x(double time, Rectangle2D area) {
        return Math.rint(getDomainAxis().valueToJava2D(time, area, RectangleEdge.BOTTOM));
    }

    @Override
    public void drawOutline(Graphics2D graphics, Rectangle2D area) {
        super.drawOutline(graphics, area);
        graphics.setFont(style.font());
        double line = 14 * style.scale();
        int shown = Math.max(1, Math.min(series.size(), (int) (area.getHeight() / line)));
        double y = area.getCenterY() - shown * line / 2 + 0.78 * line;
        for (int i = 0; i < shown; i++) {
            if (i == 0 && firstColour == 0) {
                drawSymbol(graphics, "ρ", area, y);
            }
            graphics.setPaint(style.series(firstColour + i));
            if (i == shown - 1 && shown < series.size()) {
                drawName(graphics, "… " + (series.size() - i) + " more", area, y + i * line, tickRoom);
            } else if (!drawName(graphics, names.get(i), area, y + i * line, tickRoom)) {
                drawName(graphics, series.get(i).text(), area, y + i * line, tickRoom);
            }
        }
    }

    /** A ring for the value before a jump, and a dot for the one after it and for a run that has only just begun. */
    private final class JumpRenderer extends CurveRenderer {
        @Override
        public boolean getItemShapeVisible(int curve, int item) {
            return dotted
                    && (jumps(curve, item)
                            || jumps(curve, item - 1)
                            || getDataset().getItemCount(curve) == 1);
        }

        @Override
        public Paint getItemFillPaint(int curve, int item) {
            return jumps(curve, item) ? style.colour(Ink.PAPER) : getItemPaint(curve, item);
        }
    }
}
