package org.hcif.app.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.diagram.paint.Style;
import org.hcif.app.diagram.text.Run;

/** A figure as pixels: two for each diagram unit, or fewer if the picture would be huge. */
public final class Png implements PathSurface {
    private static final double SCALE = 2;
    private static final double MOST_PIXELS = 40e6;
    private static final double LONGEST_SIDE = 16_000;

    private final Graphics2D graphics;
    private final Palette palette;

    private Png(Graphics2D graphics, Palette palette) {
        this.graphics = graphics;
        this.palette = palette;
    }

    static byte[] of(Figure figure) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image(figure), "png", out);
        }
        return bytes.toByteArray();
    }

    public static BufferedImage image(Figure figure) {
        Rect page = figure.bounds();
        double scale = Math.min(
                Math.min(SCALE, LONGEST_SIDE / Math.max(page.width(), page.height())),
                Math.sqrt(MOST_PIXELS / (page.width() * page.height())));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(page.width() * scale),
                (int) Math.ceil(page.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(Ink.PAPER.argb(figure.palette())));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        figure.paint(new Png(graphics, figure.palette()));
        graphics.dispose();
        return image;
    }

    @Override
    public void path(Path2D path, Style style) {
        if (style.fill() != null) {
            graphics.setColor(new Color(style.fill().argb(palette), true));
            graphics.fill(path);
        }
        if (style.stroke() != null) {
            float width = (float) (style.width() * palette.weight());
            float[] dashes = style.dash() == 0 ? null : new float[] {(float) style.dash()};
            graphics.setColor(new Color(style.stroke().argb(palette), true));
            graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            graphics.draw(path);
        }
    }

    @Override
    public void glyphs(Run run, double x, double y, Ink ink) {
        path(Outlines.glyphs(run, x, y), Style.fill(ink));
    }
}
