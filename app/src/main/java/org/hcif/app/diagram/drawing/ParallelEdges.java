package org.hcif.app.diagram.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Route;
import org.hcif.app.diagram.text.TextBlock;
import org.hcif.core.model.Point;

/**
 * Curves the edges without bends between one pair of boxes away from each other, leaving room for each label between
 * the lines.
 */
public final class ParallelEdges {
    private ParallelEdges() {}

    /** The route of each edge, given whether it runs from the first box to the second. */
    public static List<Route> routes(Rect from, Rect to, List<Boolean> forwards, List<TextBlock> labels) {
        double[] bows = bows(from, to, forwards, labels);
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < bows.length; i++) {
            routes.add(forwards.get(i) ? Routes.bowed(from, to, bows[i]) : Routes.bowed(to, from, bows[i]));
        }
        return routes;
    }

    /**
     * How far each edge curves to its own left. Those from the first box to the second lie to the left of the others.
     */
    static double[] bows(Rect from, Rect to, List<Boolean> forwards, List<TextBlock> labels) {
        int count = labels.size();
        List<Integer> lanes = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(edge -> !forwards.get(edge)))
                .toList();
        Point chord = Routes.facing(to, from).minus(Routes.facing(from, to));
        Point normal = chord.unit().left();
        double inner = Math.min(30, 12 + 0.04 * chord.length());
        double left = inner;
        double right = inner;
        if (count % 2 == 1) {
            double room = room(labels.get(lanes.get(count / 2)), normal);
            boolean labelOnLeft = Routes.isUpper(normal);
            left = labelOnLeft ? room : inner + 10;
            right = labelOnLeft ? inner + 10 : room;
        }
        double[] bows = new double[count];
        for (int i = count / 2 - 1; i >= 0; i--) {
            int onLeft = lanes.get(i);
            int onRight = lanes.get(count - 1 - i);
            bows[onLeft] = forwards.get(onLeft) ? left : -left;
            bows[onRight] = forwards.get(onRight) ? -right : right;
            left += room(labels.get(onLeft), normal);
            right += room(labels.get(onRight), normal);
        }
        return bows;
    }

    private static double room(TextBlock label, Point normal) {
        return 22 + 1.3 * (Math.abs(normal.x()) * label.width() + Math.abs(normal.y()) * label.height());
    }
}
