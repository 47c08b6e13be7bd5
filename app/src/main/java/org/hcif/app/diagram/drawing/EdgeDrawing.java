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
record EdgeDrawing(Edge edge, Surroundings surroundings, Route route, List<Piece> pieces) {
    /**
     * All that an edge's drawing depends on besides the edge.
     *
     * @param bow how far an edge without bends curves to its left
     * @param apex the far point of a self-loop without bends
     * @param dangling whether an end names no location
     */
    record Surroundings(
            Rect source, Rect target, double bow, @Nullable Point apex, boolean dangling) {}

    static EdgeDrawing of(Edge edge, Surroundings surroundings, EdgeLabel text) {
        Route route = route(edge, surroundings);
        TextBlock label = text.along(route, surroundings.source(), surroundings.target());
        Style style = surroundings.dangling() ? Style.stroke(Ink.FAULT, 1.25).dashed() : LocationDrawing.OUTLINE;
        List<Piece> pieces = new ArrayList<>();
        pieces.add(Piece.line(Part.SEGMENT, route, List.of(Shape.Arrow.along(route.spline(), style))));
        if (!label.isEmpty()) {
            Point offset = edge.geometry() == null ? null : edge.geometry().label();
            Rect place = offset == null
                    ? Routes.usualLabel(route, label)
                    : Rect.around(route.middle().plus(offset), label.width(), label.height());
            pieces.add(Piece.text(Part.LABEL, label, place.topLeft(), true));
        }
        return new EdgeDrawing(edge, surroundings, route, pieces);
    }

    private static Route route(Edge edge, Surroundings surroundings) {
        List<Point> bends = edge.bends();
        if (surroundings.apex() != null) {
            return Routes.loop(surroundings.source(), surroundings.apex(), bends);
        } else if (bends.isEmpty()) {
            return Routes.bowed(surroundings.source(), surroundings.target(), surroundings.bow());
        }
        return edge.from().equals(edge.to())
                ? Routes.loop(surroundings.source(), bends)
                : Routes.between(surroundings.source(), surroundings.target(), bends);
    }
}
