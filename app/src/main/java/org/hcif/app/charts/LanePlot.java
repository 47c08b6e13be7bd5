package org.hcif.app.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hcif.app.diagram.paint.Ink;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** θ, ω, the active locations and sliding: a row of bars for each lane. What holds for an instant is a thin bar. */
final class LanePlot extends Strip {
    private static final double THINNEST = 2;

    /** One or more intervals with the same value, merged because the gaps between them are under a pixel. */
    private record Bar(int value, double left, double right, int stretches) {
        Bar extendedTo(double further) {
            return new Bar(value, left, further, stretches + 1);
        }

        boolean isThin() {
            return right - left < THINNEST;
        }

        /** Whether the bar merges so many intervals that it would be wrong to draw it as one stay in a location. */
        boolean isCrowded() {
            return !isThin() && stretches > 2 && right - left < 2 * THINNEST * stretches;
        }
    }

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
        Lane lane = lanes.get(index);
        int count = data.getItemCount(index);
        Map<Integer, Deque<Bar>> bars = new TreeMap<>();
        for (int item = 0; item < count; item++) {
            double left = x(data.getXValue(index, item), row);
            double right = x(item + 1 < count ? data.getXValue(index, item + 1) : end, row);
            int value = (int) data.getYValue(index, item);
            if (value > 0 && right >= row.getX() && left <= row.getMaxX()) {
                Deque<Bar> same = bars.computeIfAbsent(value, unused -> new ArrayDeque<>());
                boolean touches =
                        !same.isEmpty() && left <= same.getLast().right + (isTaken(lane, value) ? THINNEST + 1 : 1);
                same.add(touches ? same.removeLast().extendedTo(right) : new Bar(value, left, right, 1));
            }
        }
        bars.values().stream()
                .flatMap(Deque::stream)
                .sorted(Comparator.comparing(Bar::isThin).thenComparing(Bar::isCrowded))
                .forEach(bar -> drawBar(graphics, lane, bar, row));
    }

    private static boolean isTaken(Lane lane, int value) {
        return lane.kind() == Lane.Kind.ENABLED && value == Lane.TAKEN;
    }

    private double x(double time, Rectangle2D row) {
        double x = getDomainAxis().valueToJava2D(time, row, RectangleEdge.BOTTOM);
        return Math.rint(Math.max(row.getX() - THINNEST, Math.min(row.getMaxX() + THINNEST, x)));
    }

    private void drawBar(Graphics2D graphics, Lane lane, Bar bar, Rectangle2D row) {
        boolean taken = isTaken(lane, bar.value);
        graphics.setPaint(
                switch (lane.kind()) {
                    case ENABLED -> style.colour(taken ? Ink.TAKEN : Ink.ACCENT);
                    case SLIDING -> style.sliding(bar.isThin() ? 0.9 : 0.3);
                    case TERMINATING -> style.colour(Ink.TERMINATING);
                    case ACTIVE ->
                        bar.isCrowded()
                                ? style.colour(Ink.RULE)
                                : style.tint(style.series(bar.value + 1), bar.isThin() ? 0.9 : 0.27);
                });
        double inset = taken || !lane.labels().isEmpty() ? 0 : Math.rint(row.getHeight() / 5);
        double margin = bar.isThin() || taken ? 1 : 0;
        double width = bar.isThin() ? THINNEST + 1 : bar.right - bar.left + 3 * margin;
        graphics.fill(
                new Rectangle2D.Double(bar.left - margin, row.getY() + inset, width, row.getHeight() - 2 * inset));
        if (!lane.labels().isEmpty() && width > 16) {
            String name = !bar.isCrowded()
                    ? lane.labelOf(bar.value)
                    : lane.kind() == Lane.Kind.ACTIVE ? "several in turn" : "on and off";
            graphics.setPaint(style.colour(Ink.TEXT));
            graphics.drawString(
                    ChartStyle.fitted(graphics, name, width - 6), (float) bar.left + 4, baseline(row.getCenterY()));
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
