package org.hcif.app.charts;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;

/**
 * Draws each series as one line. Where that would go up and down in nearly every pixel it fills the band that the line
 * covers instead, which looks the same and costs far less to paint.
 */
class CurveRenderer extends XYLineAndShapeRenderer {
    /** A line is dense if it has a peak in every so many pixels. */
    private static final double DENSE = 8;

    /** Points that lie within this many pixels of a straight line are left out, up to so many in a row. */
    private static final double UNSEEN = 0.15;

    private static final int LONGEST_RUN = 32;

    CurveRenderer() {
        super(true, false);
    }

    /** The whole line is drawn with its last item, and then each dot on its own. */
    @Override
    public void drawItem(
            Graphics2D graphics,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis time,
            ValueAxis values,
            XYDataset data,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        if (isLinePass(pass) && item == state.getLastItemIndex()) {
            drawLine(graphics, data, series, time, values, area);
        } else if (isItemPass(pass) && getItemShapeVisible(series, item)) {
            drawSecondaryPass(graphics, plot, data, pass, series, item, time, area, values, crosshair, null);
        }
    }

    private void drawLine(
            Graphics2D graphics, XYDataset data, int series, ValueAxis time, ValueAxis values, Rectangle2D area) {
        int count = data.getItemCount(series);
        double[] xs = new double[count];
        double[] ys = new double[count];
        int peaks = 0;
        for (int i = 0; i < count; i++) {
            xs[i] = time.valueToJava2D(data.getXValue(series, i), area, RectangleEdge.BOTTOM);
            ys[i] = values.valueToJava2D(data.getYValue(series, i), area, RectangleEdge.LEFT);
            peaks += i > 1 && ys[i - 1] <= ys[i - 2] && ys[i - 1] < ys[i] ? 1 : 0;
        }
        cutAt(xs, ys, 0, 1, area.getMinX() - 2);
        cutAt(xs, ys, count - 1, count - 2, area.getMaxX() + 2);
        graphics.setPaint(getSeriesPaint(series));
        BasicStroke stroke = (BasicStroke) getSeriesStroke(series);
        if (peaks * DENSE > area.getWidth()) {
            graphics.fill(band(xs, ys, stroke.getLineWidth() / 2));
        } else {
            graphics.setStroke(stroke);
            graphics.draw(line(xs, ys));
        }
    }

    /** Clips the line at the plot's side: zoomed in, the next point may be too far off for the rasteriser. */
    private static void cutAt(double[] xs, double[] ys, int outer, int inner, double edge) {
        if (xs.length > 1 && (xs[outer] - edge) * (xs[inner] - edge) < 0) {
            ys[outer] = ys[inner] + (ys[outer] - ys[inner]) * (edge - xs[inner]) / (xs[outer] - xs[inner]);
            xs[outer] = edge;
        }
    }

    private static Path2D line(double[] xs, double[] ys) {
        Path2D path = new Path2D.Double();
        int drawn = 0;
        for (int i = 0; i < xs.length; i++) {
            if (i > 0 && !Double.isNaN(ys[i] - ys[i - 1])) {
                boolean ends = i == xs.length - 1 || Double.isNaN(ys[i + 1]);
                if (ends || strays(xs, ys, drawn, i + 1)) {
                    path.lineTo(xs[i], ys[i]);
                    drawn = i;
                }
            } else if (!Double.isNaN(ys[i])) {
                path.moveTo(xs[i], ys[i]);
                drawn = i;
            }
        }
        return path;
    }

    /** Whether a straight line would visibly miss a point between two others. */
    private static boolean strays(double[] xs, double[] ys, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (Line2D.ptSegDistSq(xs[from], ys[from], xs[to], ys[to], xs[i], ys[i]) > UNSEEN * UNSEEN) {
                return true;
            }
        }
        return to - from > LONGEST_RUN;
    }

    /** The outline of all that the line covers, in columns of one pixel. */
    static Path2D band(double[] xs, double[] ys, double half) {
        Path2D path = new Path2D.Double();
        List<double[]> columns = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            if (Double.isNaN(ys[i])) {
                outline(columns, half, path);
                continue;
            }
            if (columns.isEmpty()) {
                columns.add(new double[] {Math.floor(xs[i]), ys[i], ys[i]});
            }
            for (double x = columns.get(columns.size() - 1)[0] + 1; x <= xs[i]; x++) {
                double y = ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
                widen(columns, y);
                columns.add(new double[] {x, y, y});
            }
            widen(columns, ys[i]);
        }
        outline(columns, half, path);
        return path;
    }

    private static void widen(List<double[]> columns, double y) {
        double[] last = columns.get(columns.size() - 1);
        last[1] = Math.min(last[1], y);
        last[2] = Math.max(last[2], y);
    }

    /** Along the tops and back along the bottoms. Empties the list. */
    private static void outline(List<double[]> columns, double half, Path2D path) {
        if (columns.isEmpty()) {
            return;
        }
        path.moveTo(columns.get(0)[0], columns.get(0)[1] - half);
        for (double[] column : columns) {
            path.lineTo(column[0], column[1] - half);
            path.lineTo(column[0] + 1, column[1] - half);
        }
        for (int i = columns.size() - 1; i >= 0; i--) {
            path.lineTo(columns.get(i)[0] + 1, columns.get(i)[2] + half);
            path.lineTo(columns.get(i)[0], columns.get(i)[2] + half);
        }
        path.closePath();
        columns.clear();
    }
}
