package org.hcif.app.diagram;

import java.util.ArrayList;
import java.util.List;
import org.hcif.app.diagram.text.TextBlock;
import org.hcif.core.model.Point;

/** Bows the unbent edges between one pair of boxes apart, leaving room for each label between the lines. */
final class Lanes {
    private Lanes() {}

    /** The bow of each edge, as seen going from one box to the other; the first edges take the left lanes. */
    static List<Double> bows(Rect from, Rect to, List<TextBlock> labels) {
        Point chord = Routes.facing(to, from).minus(Routes.facing(from, to));
        Point normal = chord.unit().left();
        int count = labels.size();
        double inner = Math.min(30, 12 + 0.04 * chord.length());
        double left = inner;
        double right = inner;
        List<Double> bows = new ArrayList<>();
        labels.forEach(label -> bows.add(0.0));
        if (count % 2 == 1) {
            double room = room(labels.get(count / 2), normal);
            boolean labelOnLeft = normal.y() < 0.2 * normal.x();
            left = labelOnLeft ? room : inner + 10;
            right = labelOnLeft ? inner + 10 : room;
        }
        for (int i = count / 2 - 1; i >= 0; i--) {
            bows.set(i, left);
            bows.set(count - 1 - i, -right);
            left += room(labels.get(i), normal);
            right += room(labels.get(count - 1 - i), normal);
        }
        return bows;
    }

    private static double room(TextBlock label, Point normal) {
        return 22 + 1.3 * (Math.abs(normal.x()) * label.width() + Math.abs(normal.y()) * label.height());
    }
}
