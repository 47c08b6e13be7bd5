package org.hcif.app.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.hcif.app.diagram.paint.Palette;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundAxisTest {
    private final Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    private final RoundAxis axis = new RoundAxis(new ChartStyle(Palette.LIGHT), 22);

    private List<String> labels(RectangleEdge edge, double length) {
        return axis.refreshTicks(graphics, new AxisState(), new Rectangle2D.Double(0, 0, length, length), edge).stream()
                .map(NumberTick::getText)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0, 1, true, 0 1", "0, 0, true, 0", "-1, 2, true, −1 0 1 2", "0, 1, false, 0 0.2 0.4 0.6 0.8 1"})
    void integersHaveNoTicksBetweenThem(double low, double high, boolean whole, String expected) {
        axis.cover(low, high, whole);

        assertThat(labels(RectangleEdge.LEFT, 200)).containsExactly(expected.split(" "));
    }

    @Test
    void longTimesKeepApart() {
        axis.setRange(1234.567_891, 1234.567_892);

        List<String> labels = labels(RectangleEdge.BOTTOM, 600);

        assertThat(labels).hasSizeGreaterThan(1).doesNotHaveDuplicates();
        assertThat(graphics.getFontMetrics(axis.getTickLabelFont()).stringWidth(labels.get(1)))
                .isLessThan(600 / labels.size());
    }

    @ParameterizedTest
    @CsvSource({"12345.6, 12346", "-99999.7, -100000", "0.123456, 0.1235", "0, 0", "123456789, 1.235e8"})
    void aBriefNumberHasNoFalseZeros(double value, String expected) {
        assertThat(RoundNumbers.brief(value, 4)).isEqualTo(expected);
    }
}
