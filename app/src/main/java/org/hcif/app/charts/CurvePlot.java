package org.hcif.app.charts;

import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hcif.app.diagram.Ink;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** ρ: some series over one value axis, with the former run's dashed behind them. Their names stand in the gutter. */
final class CurvePlot extends Strip {
    /** With more jumps than this for each pixel of width, their dots would hide the curve. */
    private static final double MOST_JUMPS = 0.06;

    private static final double TICK_ROOM = 30;

    private final List<String> series;
    private final int firstColour;

    private final RoundAxis axis;
    private boolean dotted;

    CurvePlot(ChartStyle style, List<String> series, int firstColour) {
        super(style);
        this.series = series;
        this.firstColour = firstColour;

        axis = new RoundAxis(style, 22);
        setRangeAxis(axis);

        XYLineAndShapeRenderer present = new JumpRenderer();
        XYLineAndShapeRenderer former = new XYLineAndShapeRenderer(true, false);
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
        present.setDrawSeriesLineAsPath(true);
        former.setDrawSeriesLineAsPath(true);
        setRenderer(0, present);
        setRenderer(1, former);
    }

    void show(ChartData run, ChartData former, double from, double to, int pixels) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        List<ChartData> runs = List.of(run, former);
        for (int i = 0; i < runs.size(); i++) {
            DefaultXYDataset dataset = new DefaultXYDataset();
            for (String name : series) {
                double[][] curve = runs.get(i).curve(name, from, to, pixels);
                Arrays.stream(curve[1]).filter(Double::isFinite).forEach(values);
                dataset.addSeries(name, curve);
            }
            setDataset(i, dataset);
        }
        axis.cover(values.getMin(), values.getMax());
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
    public void drawOutline(Graphics2D graphics, Rectangle2D area) {
        super.drawOutline(graphics, area);
        graphics.setFont(style.font());
        double line = 13 * style.scale();
        int shown = Math.max(1, Math.min(series.size(), (int) (area.getHeight() / line)));
        double y = area.getCenterY() - shown * line / 2 + 0.78 * line;
        for (int i = 0; i < shown; i++) {
            if (i == 0 && firstColour == 0) {
                drawSymbol(graphics, "ρ", area, y);
            }
            graphics.setPaint(style.series(firstColour + i));
            String name = i == shown - 1 && shown < series.size()
                    ? "…"
                    : series.get(i).replace('\'', '′');
            drawName(graphics, name, area, y + i * line, TICK_ROOM);
        }
    }

    /** A ring for the value before a jump, and a dot for the one after it and for a run that has only just begun. */
    private final class JumpRenderer extends XYLineAndShapeRenderer {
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
