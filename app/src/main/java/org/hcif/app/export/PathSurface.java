package org.hcif.app.export;

import java.awt.geom.Path2D;
import java.util.List;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Spline;
import org.hcif.app.diagram.paint.Style;
import org.hcif.app.diagram.paint.Surface;
import org.hcif.core.model.Point;

/** A surface that paints every outline as a path. */
interface PathSurface extends Surface {
    void path(Path2D path, Style style);

    @Override
    default void box(Rect rect, double radius, Style style) {
        path(Outlines.box(rect, radius), style);
    }

    @Override
    default void polygon(List<Point> points, boolean closed, Style style) {
        path(Outlines.polygon(points, closed), style);
    }

    @Override
    default void curve(Spline spline, Style style) {
        path(Outlines.curve(spline), style);
    }
}
