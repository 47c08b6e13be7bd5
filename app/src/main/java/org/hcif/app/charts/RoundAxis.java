package org.hcif.app.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hcif.core.term.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis with ticks at round numbers, written alike in every locale and at any scale. */
final class RoundAxis extends NumberAxis {
    /** A narrower range than this share of its values shows only rounding. */
    private static final double NARROWEST = 1e-9;

    /** The room that a chart leaves on its right for half of the last label. */
    static final double OVERHANG = 18;

    private static final double LABEL_GAP = 16;

    /** The room for the name of an enumeration's value. */
    static final double NAME_ROOM = 54;

    private final double tickDistance;
    private final double widestName;
    private boolean whole;
    private List<String> labels = List.of();

    RoundAxis(ChartStyle style, double tickDistance) {
        this.tickDistance = tickDistance * style.scale();
        widestName = (NAME_ROOM - 4) * style.scale();
        style.apply(this);
        setAutoRange(false);
    }

    /**
     * Shows these values with some room around them. If there are no values, {@code low} is greater than {@code high}.
     *
     * @param integers whether only whole numbers get ticks
     */
    void cover(double low, double high, boolean integers) {
        whole = integers;
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = high - low > NARROWEST * size ? 0.14 * (high - low) : size == 0 ? 1 : size / 2;
        if (low <= high && Double.isFinite((high + margin) - (low - margin)) && margin > Double.MIN_NORMAL) {
            setRange(low - margin, high + margin);
        }
    }

    /** Gives the values 0, 1, … these names. */
    void name(List<String> names) {
        labels = names;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean level = RectangleEdge.isTopOrBottom(edge);
        double length = level ? area.getWidth() : area.getHeight();

        List<NumberTick> ticks = new ArrayList<>();
        // A value's label must stay inside its own band.
        double inset = level ? 0 : getRange().getLength() * Math.min(0.1, 0.2 * tickDistance / length);
        double[] values = values(inset, length / tickDistance);
        double widest = Arrays.stream(values)
                .map(value -> graphics.getFontMetrics(getTickLabelFont()).stringWidth(label(value)) + LABEL_GAP)
                .max()
                .orElse(0);
        for (double value : level && widest > tickDistance ? values(inset, length / widest) : values) {
            boolean juts = valueToJava2D(value, area, edge) + (widest - LABEL_GAP) / 2 > area.getMaxX() + OVERHANG;
            TextAnchor anchor = !level ? TextAnchor.CENTER_RIGHT : juts ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_CENTER;
            graphics.setFont(getTickLabelFont());
            String text = labels.isEmpty()
                    ? label(value).replace('-', '−')
                    : value >= 0 && value < labels.size()
                            ? ChartStyle.fitted(graphics, labels.get((int) value), widestName)
                            : "";
            ticks.add(new NumberTick(value, text, anchor, anchor, 0));
        }
        return ticks;
    }

    private double[] values(double inset, double most) {
        return RoundNumbers.between(getLowerBound() + inset, getUpperBound() - inset, most, whole ? 1 : 0);
    }

    private static String label(double value) {
        String plain = Numbers.rounded(value, 12);
        // A round number of many digits is shorter with an exponent.
        String brief = Numbers.rounded(value, 3);
        return plain.endsWith("00000") && Double.parseDouble(brief) == value ? brief : plain;
    }
}
