package org.hcif.app.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hcif.app.diagram.Ink;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** θ, ω and the active locations: a row of bars for each lane. What holds for an instant is a thin bar. */
final class LanePlot extends Strip {
    private static final double THINNEST = 2;

    private transient List<Lane> lanes = List.of();
    private double end;

    LanePlot(ChartStyle style) {
        super(style);

        NumberAxis rows = new NumberAxis();
        rows.setVisible(false);
        setRangeAxis(rows);
        setRenderer(new XYLineAndShapeRenderer());

        setRangeGridlinesVisible(false);
    }

    void show(List<Lane> shown, double runEnd, double from, double to, int pixels) {
        lanes = shown;
        end = runEnd;
        DefaultXYDataset dataset = new DefaultXYDataset();
        for (int i = 0; i < lanes.size(); i++) {
            dataset.addSeries(i, Thinning.of(lanes.get(i).changes(), 0, from, to, pixels));
        }
        setDataset(dataset);
    }

    @Override
    public boolean render(
            Graphics2D graphics, Rectangle2D area, int index, PlotRenderingInfo info, CrosshairState crosshair) {
        graphics.setFont(style.font());
        double height = area.getHeight() / lanes.size();
        for (int i = 0; i < lanes.size(); i++) {
            double top = Math.rint(area.getY() + i * height);
            double bottom = Math.rint(area.getY() + (i + 1) * height);
            boolean newKind = i > 0 && lanes.get(i).kind() != lanes.get(i - 1).kind();
            graphics.setPaint(style.colour(newKind ? Ink.RULE : Ink.GRID));
            graphics.fill(new Rectangle2D.Double(area.getX(), top, area.getWidth(), 1));
            drawBars(graphics, i, new Rectangle2D.Double(area.getX(), top + 1, area.getWidth(), bottom - top - 1));
        }
        return true;
    }

    /** Bars of one value that touch become one, and instants go on top, so that neither hides the other. */
    private void drawBars(Graphics2D graphics, int index, Rectangle2D row) {
        XYDataset data = getDataset();
        int count = data.getItemCount(index);
        Map<Integer, List<double[]>> bars = new TreeMap<>();
        for (int item = 0; item < count; item++) {
            double left = x(data.getXValue(index, item), row);
            double right = x(item + 1 < count ? data.getXValue(index, item + 1) : end, row);
            int value = (int) data.getYValue(index, item);
            if (value > 0 && right >= row.getX() && left <= row.getMaxX()) {
                List<double[]> same = bars.computeIfAbsent(value, unused -> new ArrayList<>());
                double touching = isTaken(lanes.get(index), value) ? THINNEST + 1 : 1;
                if (!same.isEmpty() && left <= same.get(same.size() - 1)[1] + touching) {
                    same.get(same.size() - 1)[1] = right;
                } else {
                    same.add(new double[] {left, right});
                }
            }
        }
        for (boolean thin : new boolean[] {false, true}) {
            bars.forEach((value, same) -> same.stream()
                    .filter(bar -> thin == (bar[1] - bar[0] < THINNEST))
                    .forEach(bar -> drawBar(graphics, lanes.get(index), value, bar[0], bar[1], row)));
        }
    }

    private static boolean isTaken(Lane lane, int value) {
        return lane.kind() == Lane.Kind.ENABLED && value == Lane.TAKEN;
    }

    private double x(double time, Rectangle2D row) {
        double x = getDomainAxis().valueToJava2D(time, row, RectangleEdge.BOTTOM);
        return Math.rint(Math.max(row.getX() - THINNEST, Math.min(row.getMaxX() + THINNEST, x)));
    }

    private void drawBar(Graphics2D graphics, Lane lane, int value, double left, double right, Rectangle2D row) {
        boolean thin = right - left < THINNEST;
        boolean taken = isTaken(lane, value);
        graphics.setPaint(
                switch (lane.kind()) {
                    case ENABLED -> style.colour(taken ? Ink.TAKEN : Ink.ACCENT);
                    case TERMINATING -> style.colour(Ink.TERMINATING);
                    case ACTIVE -> style.tint(style.series(value + 1), thin ? 0.9 : 0.27);
                });
        double inset = taken || lane.kind() == Lane.Kind.ACTIVE ? 0 : Math.rint(row.getHeight() / 5);
        double width = thin ? THINNEST + 1 : right - left;
        graphics.fill(
                new Rectangle2D.Double(thin ? left - 1 : left, row.getY() + inset, width, row.getHeight() - 2 * inset));
        if (lane.kind() == Lane.Kind.ACTIVE && width > 16) {
            graphics.setPaint(style.colour(Ink.TEXT));
            String name = ChartStyle.fitted(graphics, lane.locations().get(value - 1), width - 6);
            graphics.drawString(name, (float) left + 4, baseline(row.getCenterY()));
        }
    }

    private float baseline(double middle) {
        return (float) Math.rint(middle + 0.36 * style.font().getSize());
    }

    @Override
    public void drawOutline(Graphics2D graphics, Rectangle2D area) {
        super.drawOutline(graphics, area);
        graphics.setFont(style.font());

        for (int i = 0; i < lanes.size(); i++) {
            Lane lane = lanes.get(i);
            float y = baseline(area.getY() + (i + 0.5) * area.getHeight() / lanes.size());
            if (i == 0 || lane.kind() != lanes.get(i - 1).kind()) {
                drawRule(graphics, area, area.getY() + i * area.getHeight() / lanes.size());
                drawSymbol(graphics, lane.kind().symbol(), area, y);
            }
            graphics.setPaint(style.colour(Ink.TEXT));
            drawName(graphics, lane.name(), area, y, 3);
        }
    }
}
