package org.hcif.app.export;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Spline;
import org.hcif.app.diagram.text.Face;
import org.hcif.app.diagram.text.Run;
import org.hcif.core.model.Point;

/** Shapes and glyphs as Java 2D paths. */
public final class Outlines {
    private Outlines() {}

    static Path2D box(Rect rect, double radius) {
        return new Path2D.Double(
                new RoundRectangle2D.Double(rect.x(), rect.y(), rect.width(), rect.height(), 2 * radius, 2 * radius));
    }

    static Path2D polygon(List<Point> points, boolean closed) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.subList(1, points.size()).forEach(point -> path.lineTo(point.x(), point.y()));
        if (closed) {
            path.closePath();
        }
        return path;
    }

    static Path2D curve(Spline spline) {
        if (spline.isStraight()) {
            return polygon(spline.polyline(), false);
        }
        List<Point> controls = spline.controls();
        Path2D path = new Path2D.Double();
        path.moveTo(spline.start().x(), spline.start().y());
        for (int i = 1; i < controls.size(); i += 3) {
            Point a = controls.get(i);
            Point b = controls.get(i + 1);
            Point c = controls.get(i + 2);
            path.curveTo(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
        }
        return path;
    }

    public static Path2D glyphs(Run run, double x, double y) {
        Path2D path = new Path2D.Double();
        double left = x;
        for (int character : run.text().codePoints().toArray()) {
            AffineTransform place = new AffineTransform(run.size(), 0, 0, run.size(), left, y);
            path.append(glyph(run.face(), character).getPathIterator(place), false);
            left += run.face().advance(character) * run.size();
        }
        return path;
    }

    /** In ems, with y pointing down from the baseline. */
    static Path2D glyph(Face face, int character) {
        if (face == Face.SYSTEM) {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 100);
            FontRenderContext context = new FontRenderContext(null, true, true);
            return new Path2D.Double(
                    font.createGlyphVector(context, Character.toString(character))
                            .getOutline(),
                    AffineTransform.getScaleInstance(0.01, 0.01));
        }
        return GlyphPaths.of(face, character);
    }
}
