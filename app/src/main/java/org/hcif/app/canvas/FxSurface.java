package org.hcif.app.canvas;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Spline;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.diagram.paint.Style;
import org.hcif.app.diagram.paint.Surface;
import org.hcif.app.diagram.text.Run;
import org.hcif.core.model.Point;

/** Paints shapes on a JavaFX canvas, doing the view's transform itself so that glyphs come from the font cache. */
public final class FxSurface implements Surface {
    private static final double THINNEST = 0.7;
    private static final double[] SOLID = {};

    private final GraphicsContext graphics;
    private final Palette palette;
    private final Viewport viewport;
    private final double zoom;
    /** Screen pixels for each unit of a line's width. */
    private final double lineScale;

    private final Map<Ink, Color> colours = new EnumMap<>(Ink.class);
    private double originX;
    private double originY;

    FxSurface(GraphicsContext graphics, Palette palette, Viewport viewport, double lineScale) {
        this.graphics = graphics;
        this.palette = palette;
        this.viewport = viewport;
        this.lineScale = lineScale * palette.weight();
        zoom = viewport.zoom();
        originX = viewport.x();
        originY = viewport.y();
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
    }

    public static Color colour(Ink ink, Palette palette) {
        int rgb = ink.rgb(palette);
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, ink.opacity(palette));
    }

    /** Moves the shapes that follow by an offset in diagram units. */
    void setOffset(Point offset) {
        originX = viewport.x() + offset.x() * zoom;
        originY = viewport.y() + offset.y() * zoom;
    }

    @Override
    public void box(Rect rect, double radius, Style style) {
        double x = x(rect.x());
        double y = y(rect.y());
        double arc = 2 * radius * zoom;
        if (radius == 0) {
            squareBox(x, y, rect.width() * zoom, rect.height() * zoom, style);
            return;
        }
        if (fills(style)) {
            graphics.fillRoundRect(x, y, rect.width() * zoom, rect.height() * zoom, arc, arc);
        }
        if (strokes(style)) {
            graphics.strokeRoundRect(x, y, rect.width() * zoom, rect.height() * zoom, arc, arc);
        }
    }

    private void squareBox(double x, double y, double width, double height, Style style) {
        if (fills(style)) {
            graphics.fillRect(x, y, width, height);
        }
        if (strokes(style)) {
            graphics.strokeRect(x, y, width, height);
        }
    }

    @Override
    public void polygon(List<Point> points, boolean closed, Style style) {
        graphics.beginPath();
        for (Point point : points) {
            graphics.lineTo(x(point.x()), y(point.y()));
        }
        if (closed) {
            graphics.closePath();
        }
        if (fills(style)) {
            graphics.fill();
        }
        if (strokes(style)) {
            graphics.stroke();
        }
    }

    @Override
    public void curve(Spline spline, Style style) {
        if (spline.isStraight()) {
            polygon(spline.polyline(), false, style);
            return;
        } else if (!strokes(style)) {
            return;
        }
        List<Point> controls = spline.controls();
        graphics.beginPath();
        graphics.moveTo(x(spline.start().x()), y(spline.start().y()));
        for (int i = 1; i < controls.size(); i += 3) {
            Point a = controls.get(i);
            Point b = controls.get(i + 1);
            Point c = controls.get(i + 2);
            graphics.bezierCurveTo(x(a.x()), y(a.y()), x(b.x()), y(b.y()), x(c.x()), y(c.y()));
        }
        graphics.stroke();
    }

    @Override
    public void glyphs(Run run, double x, double y, Ink ink) {
        graphics.setFill(colour(ink));
        graphics.setFont(FxFonts.font(run.face(), Math.rint(run.size() * zoom * 8) / 8));
        graphics.fillText(run.text(), x(x), y(y));
    }

    private boolean fills(Style style) {
        Ink ink = style.fill();
        if (ink != null) {
            graphics.setFill(colour(ink));
        }
        return ink != null;
    }

    private boolean strokes(Style style) {
        Ink ink = style.stroke();
        if (ink != null) {
            graphics.setStroke(colour(ink));
            graphics.setLineWidth(Math.max(THINNEST, style.width() * lineScale));
            graphics.setLineDashes(style.dash() == 0 ? SOLID : new double[] {Math.max(2, style.dash() * lineScale)});
        }
        return ink != null;
    }

    private Color colour(Ink ink) {
        return colours.computeIfAbsent(ink, unused -> colour(ink, palette));
    }

    private double x(double x) {
        return originX + x * zoom;
    }

    private double y(double y) {
        return originY + y * zoom;
    }
}
