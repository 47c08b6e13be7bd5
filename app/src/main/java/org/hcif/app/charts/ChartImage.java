package org.hcif.app.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import org.hcif.app.diagram.Look;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/** Charts as a picture for a page: on white, at three times the screen's resolution. */
public final class ChartImage {
    private static final int SCALE = 3;
    private static final int WIDTH = 900;
    private static final int CURVE_HEIGHT = 110;
    private static final int LANE_HEIGHT = 19;
    private static final int PHASE_WIDTH = 380;
    private static final int TALLEST = 1600;

    private ChartImage() {}

    /** Takes note of what the charts show now. The picture can then be made on any thread. */
    public static Supplier<BufferedImage> of(TimeChart time, @Nullable PhaseChart phase) {
        TimeChart.Picture picture = time.picture();
        ChartChoice choice = time.choice();
        Supplier<JFreeChart> beside = phase == null ? null : phase.onPaper();
        return () -> paint(picture, choice, beside == null ? null : beside.get());
    }

    private static BufferedImage paint(TimeChart.Picture picture, ChartChoice choice, @Nullable JFreeChart beside) {
        List<Lane> lanes = picture.lanes();
        int curves = choice.sharedAxis() ? 2 : choice.series().size();
        int height = Math.min(TALLEST, 40 + Math.max(curves * CURVE_HEIGHT, 100) + 2 * lanes.size() * LANE_HEIGHT);
        TimePlot plot =
                new TimePlot(new TimePlot.Plan(Look.LIGHT, choice.series(), choice.sharedAxis(), lanes.size(), height));
        plot.show(
                picture.run(),
                picture.former(),
                lanes.subList(0, plot.laneRows),
                picture.span().from(),
                picture.span().to(),
                WIDTH);
        int width = WIDTH + (beside == null ? 0 : PHASE_WIDTH);
        BufferedImage image = new BufferedImage(SCALE * width, SCALE * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        graphics.setPaint(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        plot.chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height));
        if (beside != null) {
            beside.draw(graphics, new Rectangle2D.Double(WIDTH, 0, PHASE_WIDTH, Math.min(height, PHASE_WIDTH)));
        }
        graphics.dispose();
        return image;
    }
}
