package org.hcif.app.diagram.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.core.model.Point;

/**
 * Where a graph's boxes go, and a first idea of how its edges run.
 *
 * @param bends by the edge's index
 */
record Plan(List<Rect> boxes, Map<Integer, List<Point>> bends) {
    /** With the distances between the boxes' centres multiplied. */
    Plan stretched(double factor) {
        return mapped(point -> point.times(factor));
    }

    /** With the bends and the boxes' centres moved, by whole units. */
    Plan mapped(UnaryOperator<Point> move) {
        Map<Integer, List<Point>> moved = new HashMap<>();
        bends.forEach((edge, points) ->
                moved.put(edge, points.stream().map(move).map(Point::rounded).toList()));
        return new Plan(
                boxes.stream()
                        .map(box -> box.moved(
                                move.apply(box.centre()).minus(box.centre()).rounded()))
                        .toList(),
                moved);
    }
}
