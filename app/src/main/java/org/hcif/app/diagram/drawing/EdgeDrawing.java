package org.hcif.app.diagram.drawing;

import java.util.ArrayList;
import java.util.List;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Route;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.app.diagram.paint.Style;
import org.hcif.app.diagram.text.TextBlock;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Point;
import org.jspecify.annotations.Nullable;

/** An edge's line and label, in the coordinates of its automaton. */
record EdgeDrawing(Edge edge, Course course, Route route, List<Piece> pieces) {
    /**
     * All that an edge's drawing depends on besides the edge.
     *
     * @param bow how far an edge without bends curves to its left
     * @param apex the far point of a self-loop without bends
     * @param dangling whether an end names no location
     */
    record Course(
            Rect source, Rect target, double bow, @Nullable Point apex, boolean dangling) {}

    static EdgeDrawing of(Edge edge, Course course, EdgeLabel text) {
        Route route = route(edge, course);
        TextBlock label = text.along(route, course.source(), course.target());
        Style style = course.dangling() ? Style.stroke(Ink.FAULT, 1.25).dashed() : LocationDrawing.OUTLINE;
        List<Piece> pieces = new ArrayList<>();
        pieces.add(Piece.line(Part.SEGMENT, route, List.of(Shape.Arrow.along(route.spline(), style))));
        if (!label.isEmpty()) {
            Point offset = edge.geometry() == null ? null : edge.geometry().label();
            Rect place = offset == null
                    ? Routes.usualLabel(route, label)
                    : Rect.around(route.middle().plus(offset), label.width(), label.height());
            pieces.add(Piece.text(Part.LABEL, label, place.topLeft(), true));
        }
        return new EdgeDrawing(edge, course, route, pieces);
    }

    private static Route route(Edge edge, Course course) {
        List<Point> bends = edge.bends();
        if (course.apex() != null) {
            return Routes.loop(course.source(), course.apex(), bends);
        } else if (bends.isEmpty()) {
            return Routes.bowed(course.source(), course.target(), course.bow());
        }
        return edge.from().equals(edge.to())
                ? Routes.loop(course.source(), bends)
                : Routes.between(course.source(), course.target(), bends);
    }
}
