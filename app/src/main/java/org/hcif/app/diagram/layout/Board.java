package org.hcif.app.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hcif.app.diagram.Rect;
import org.hcif.core.model.Point;

/** What has been drawn so far, and the cost of adding a stroke to it. */
final class Board {
    /** The cost of something that must not be: a label that covers anything, or a line through a box. */
    static final double CLASH = 10_000;

    private static final double CROSSING = 60;
    private static final double CROWDING = 150;
    private static final double CLEARANCE = 2.5;

    private final Cells<Rect> boxes = new Cells<>();
    private final Cells<Stroke> strokes = new Cells<>();

    Board(List<Rect> obstacles) {
        obstacles.forEach(box -> boxes.add(box, box));
    }

    void add(Stroke stroke) {
        strokes.add(stroke, stroke.reach());
    }

    void remove(Stroke stroke) {
        strokes.remove(stroke, stroke.reach());
    }

    double cost(Stroke stroke) {
        Rect label = stroke.label();
        return stroke.penalty() + lineCost(stroke) + (label == null ? 0 : labelCost(stroke, label));
    }

    double lineCost(Stroke stroke) {
        double cost = 0;
        Rect area = stroke.bounds().grown(12);
        for (Rect box : boxes.near(area)) {
            if (!box.intersects(area)) {
                continue;
            }
            boolean attached = stroke.ends().stream().anyMatch(box.grown(2)::contains);
            if (stroke.route().meets(box.grown(attached ? -6 : 3))) {
                cost += CLASH;
            } else if (!attached && stroke.route().meets(box.grown(12))) {
                cost += CROSSING;
            }
        }
        for (Stroke other : strokes.near(area)) {
            Rect label = other.label();
            if (label != null && label.intersects(area) && stroke.route().meets(label.grown(CLEARANCE))) {
                cost += CLASH;
            }
            if (other.bounds().intersects(area)) {
                cost += meetingCost(stroke, other);
            }
        }
        return cost;
    }

    double labelCost(Stroke stroke, Rect label) {
        Rect area = label.grown(CLEARANCE);
        Rect comfort = label.grown(9);
        double cost = stroke.route().meets(area) ? CLASH : 0;
        for (Rect box : boxes.near(comfort)) {
            cost += box.intersects(area) ? CLASH : box.intersects(comfort) ? 8 : 0;
        }
        for (Stroke other : strokes.near(comfort)) {
            Rect otherLabel = other.label();
            if (otherLabel != null && otherLabel.intersects(comfort)) {
                cost += otherLabel.intersects(area) ? CLASH : 20;
            }
            // A label close to another line might be read as that line's.
            if (other.bounds().grown(1).intersects(comfort) && other.route().meets(comfort)) {
                cost += other.route().meets(area) ? CLASH : 25;
            }
        }
        return cost;
    }

    private static double meetingCost(Stroke a, Stroke b) {
        double cost = 0;
        for (Point end : a.ends()) {
            for (Point otherEnd : b.ends()) {
                cost += CROWDING * Math.max(0, 1 - end.distance(otherEnd) / 13);
            }
        }
        if (b.route().distance(a.route().middle()) < 9
                && a.route().distance(b.route().middle()) < 9) {
            cost += 3 * CROWDING;
        }
        return cost + CROSSING * crossings(a.route().points(), b);
    }

    private static int crossings(List<Point> line, Stroke other) {
        List<Point> points = other.route().points();
        int count = 0;
        for (int i = 1; i < line.size(); i++) {
            Point a = line.get(i - 1);
            Point b = line.get(i);
            if (other.bounds().meets(a, b)) {
                for (int j = 1; j < points.size(); j++) {
                    Point c = points.get(j - 1);
                    Point d = points.get(j);
                    count += isLeft(a, b, c) != isLeft(a, b, d) && isLeft(c, d, a) != isLeft(c, d, b) ? 1 : 0;
                }
            }
        }
        return count;
    }

    private static boolean isLeft(Point a, Point b, Point point) {
        return (b.x() - a.x()) * (point.y() - a.y()) < (b.y() - a.y()) * (point.x() - a.x());
    }

    /** Things filed under the squares of a coarse grid that they touch. */
    private static final class Cells<T> {
        private static final double SIZE = 400;
        private static final int MOST_CELLS = 64;

        private final Map<Long, List<T>> cells = new HashMap<>();
        /** Things too large to file. */
        private final List<T> everywhere = new ArrayList<>();

        void add(T thing, Rect area) {
            shelves(area).forEach(shelf -> shelf.add(thing));
        }

        @SuppressWarnings("ReferenceEquality") // Two strokes may be equal and still both be there.
        void remove(T thing, Rect area) {
            shelves(area).forEach(shelf -> shelf.removeIf(other -> other == thing));
        }

        List<T> near(Rect area) {
            List<T> found = new ArrayList<>(everywhere);
            Set<T> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            for (List<T> shelf : isLarge(area) ? cells.values() : shelves(area)) {
                for (T thing : shelf) {
                    if (seen.add(thing)) {
                        found.add(thing);
                    }
                }
            }
            return found;
        }

        private static boolean isLarge(Rect area) {
            return (area.width() / SIZE + 1) * (area.height() / SIZE + 1) > MOST_CELLS;
        }

        private List<List<T>> shelves(Rect area) {
            if (isLarge(area)) {
                return List.of(everywhere);
            }
            List<List<T>> shelves = new ArrayList<>();
            for (long x = (long) Math.floor(area.x() / SIZE); x * SIZE <= area.right(); x++) {
                for (long y = (long) Math.floor(area.y() / SIZE); y * SIZE <= area.bottom(); y++) {
                    shelves.add(cells.computeIfAbsent(x * 1_000_003 + y, unused -> new ArrayList<>()));
                }
            }
            return shelves;
        }
    }
}
