package org.hcif.app.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Palette;

/** Lays out and paints a sequence chart, on the screen and on paper alike. Only the rows in view cost anything. */
final class SequenceDrawing {
    /** For {@link #paint}: no row is marked or faded. */
    static final long NO_CURSOR = Long.MAX_VALUE;

    private static final double LETTER = 7;
    private static final double LEAST_COLUMN = 54;
    private static final double WIDEST_COLUMN = 170;
    private static final double WIDEST_LABEL = 260;

    final double header;
    final double row;
    final double gutter;
    final double column;
    private final SequenceData data;
    private final ChartStyle style;
    private final double unit;

    /** The lifelines spread over a width, unless their names need more. */
    SequenceDrawing(SequenceData data, Palette palette, double width) {
        this.data = data;
        style = new ChartStyle(palette);
        unit = style.scale();
        header = Math.rint(32 * unit);
        row = Math.rint(28 * unit);
        gutter = Math.rint(76 * unit);
        int letters = data.lifelines().stream().mapToInt(String::length).max().orElse(0);
        double needed = Math.max(LEAST_COLUMN, LETTER * letters + 18) * unit;
        double spread = (width - gutter) / Math.max(1, data.lifelines().size());
        column = Math.floor(Math.min(WIDEST_COLUMN * unit, Math.max(needed, spread)));
    }

    double width() {
        return gutter + column * data.lifelines().size();
    }

    /** The x of a lifeline, before scrolling. */
    double x(int lifeline) {
        return Math.rint(gutter + column * (lifeline + 0.5)) + 0.5;
    }

    /**
     * Paints the part that a window shows. The names and the times stay at its edges.
     *
     * @param window in the chart's own coordinates
     * @param cursor a row of the trace; what comes after it is faded
     */
    void paint(Graphics2D graphics, Rectangle2D window, long cursor) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setFont(style.font());
        double width = window.getWidth();
        double left = window.getX();
        fill(graphics, Ink.PAPER, new Rectangle2D.Double(0, 0, width, window.getHeight()));
        int first = (int) (window.getY() / row);
        int end = Math.min(data.rows().size(), (int) Math.ceil((window.getMaxY() - header) / row));
        int past = data.rowsUpTo(cursor);
        boolean onRow = past > 0 && data.rows().get(past - 1).index() == cursor;
        double top = header - window.getY();
        if (onRow) {
            fill(graphics, Ink.TAKEN_TINT, new Rectangle2D.Double(0, top + (past - 1) * row, width, row));
        }
        int firstLine = (int) (left / column);
        int endLine = Math.min(data.lifelines().size(), (int) Math.ceil((window.getMaxX() - gutter) / column));
        for (int i = firstLine; i < endLine; i++) {
            fill(graphics, Ink.RULE, new Rectangle2D.Double(x(i) - left - 0.5, 0, 1, window.getHeight()));
        }
        for (int i = first; i < end; i++) {
            Interaction shown = data.rows().get(i);
            boolean marked = onRow && i == past - 1;
            Ink ink = marked ? Ink.TAKEN : shown.kind() == Interaction.Kind.JOINT_ACTION ? Ink.LINE : Ink.ACTION;
            double strength = i < past ? 1 : 0.6;
            paintRow(graphics, shown, style.tint(style.colour(ink), strength), window, top + i * row);
            Rectangle2D cell = new Rectangle2D.Double(0, top + i * row, gutter, row);
            fill(graphics, Ink.PAPER, cell);
            if (marked) {
                fill(graphics, Ink.TAKEN_TINT, cell);
            }
            if (i == first || marked || shown.time() != data.rows().get(i - 1).time()) {
                graphics.setPaint(style.tint(style.colour(Ink.MUTED), strength));
                writeTime(graphics, RoundNumbers.brief(shown.time(), 6), cell.getY() + 23 * unit);
            }
        }
        if (!onRow && cursor != NO_CURSOR) {
            fill(graphics, Ink.TAKEN, new Rectangle2D.Double(0, top + past * row + 1, width, 1));
        }
        fill(graphics, Ink.PAPER, new Rectangle2D.Double(0, 0, width, header));
        for (int i = firstLine; i < endLine; i++) {
            paintName(graphics, data.lifelines().get(i), x(i) - left);
        }
        fill(graphics, Ink.PAPER, new Rectangle2D.Double(0, 0, gutter, header));
        graphics.setPaint(style.colour(Ink.MUTED));
        writeTime(graphics, "time", 22 * unit);
    }

    private void fill(Graphics2D graphics, Ink ink, Shape shape) {
        graphics.setPaint(style.colour(ink));
        graphics.fill(shape);
    }

    private void writeTime(Graphics2D graphics, String text, double baseline) {
        graphics.drawString(
                text, (float) (gutter - 8 * unit - graphics.getFontMetrics().stringWidth(text)), (float) baseline);
    }

    private void paintName(Graphics2D graphics, String name, double x) {
        String text = ChartStyle.fitted(graphics, name, column - 12 * unit);
        double width = graphics.getFontMetrics().stringWidth(text);
        double half = Math.rint(Math.min(column / 2 - 2, width / 2 + 10 * unit));
        RoundRectangle2D box = new RoundRectangle2D.Double(x - half, 4.5, 2 * half, header - 5, 8 * unit, 8 * unit);
        fill(graphics, Ink.BOX, box);
        graphics.setStroke(style.line(1));
        graphics.setPaint(style.colour(Ink.RULE));
        graphics.draw(box);
        graphics.setPaint(style.colour(Ink.TEXT));
        graphics.drawString(text, (float) (x - width / 2), (float) (22 * unit));
    }

    private void paintRow(Graphics2D graphics, Interaction shown, Color colour, Rectangle2D window, double top) {
        double[] xs = shown.lifelines().stream()
                .mapToDouble(line -> x(line) - window.getX())
                .toArray();
        double least = Arrays.stream(xs).min().orElseThrow();
        double most = Arrays.stream(xs).max().orElseThrow();
        double y = Math.rint(top + 19 * unit) + 0.5;
        boolean joint = shown.kind() == Interaction.Kind.JOINT_ACTION;

        String label = ChartStyle.fitted(graphics, shown.label(), WIDEST_LABEL * unit);
        double width = graphics.getFontMetrics().stringWidth(label);
        boolean leftwards = !joint && xs[0] == most && least < most;
        double start = leftwards ? most - 8 * unit - width : (joint ? least : xs[0]) + 8 * unit;
        if (most > gutter && least < window.getWidth()) {
            start = Math.max(gutter + 2, Math.min(start, window.getWidth() - width - 2));
        }
        graphics.setPaint(colour);
        graphics.drawString(label, (float) start, (float) (y - 6 * unit));

        graphics.setStroke(style.line(1.3));
        if (joint) {
            graphics.fill(new Rectangle2D.Double(least, y - 1.5 * unit, most - least, 3 * unit));
            Arrays.stream(xs)
                    .forEach(
                            x -> graphics.fill(new Rectangle2D.Double(x - 4 * unit, y - 4 * unit, 8 * unit, 8 * unit)));
            return;
        }
        boolean broadcast = shown.kind() == Interaction.Kind.BROADCAST;
        for (int i = 1; i < xs.length; i++) {
            double sag = broadcast ? 15 * unit * Math.abs(xs[i] - xs[0]) / (most - least) : 0;
            paintArrow(graphics, xs[0], xs[i], y, sag);
        }
        graphics.fill(circle(xs[0], y, 2.5));
        if (broadcast) {
            graphics.draw(circle(xs[0], y, 5));
        }
    }

    private Ellipse2D circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius * unit, y - radius * unit, 2 * radius * unit, 2 * radius * unit);
    }

    private void paintArrow(Graphics2D graphics, double from, double to, double y, double sag) {
        double base = to - Math.signum(to - from) * 8 * unit;
        graphics.draw(
                sag == 0
                        ? new Line2D.Double(from, y, base, y)
                        : new QuadCurve2D.Double(from, y, (from + base) / 2, y + sag, base, y));
        Path2D head = new Path2D.Double();
        head.moveTo(to, y);
        head.lineTo(base, y - 3.5 * unit);
        head.lineTo(base, y + 3.5 * unit);
        head.closePath();
        graphics.fill(head);
    }
}
