package org.hcif.app.diagram.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.app.diagram.Rect;
import org.hcif.core.model.Point;

/**
 * Where a graph's boxes go, and a first idea of how its edges run.
 *
 * @param bends by the edge's index
 */
record Plan(List<Rect> boxes, Map<Integer, List<Point>> bends) {
    /** With the distances between the boxes' centres multiplied. */
    Plan stretched(double factorX, double factorY) {
        Map<Integer, List<Point>> moved = new HashMap<>();
        bends.forEach((edge, points) -> moved.put(
                edge,
                points.stream().map(point -> stretched(point, factorX, factorY)).toList()));
        return new Plan(
                boxes.stream()
                        .map(box -> box.moved(stretched(box.centre(), factorX, factorY)
                                .minus(box.centre())
                                .rounded()))
                        .toList(),
                moved);
    }

    private static Point stretched(Point point, double factorX, double factorY) {
        return new Point(point.x() * factorX, point.y() * factorY).rounded();
    }
}
