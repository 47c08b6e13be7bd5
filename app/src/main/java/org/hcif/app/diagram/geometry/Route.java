package org.hcif.app.diagram.geometry;

import java.util.List;
import org.hcif.core.model.Point;

/**
 * The line of an edge or an arrow, from border to border.
 *
 * @param points the spline as a polyline
 * @param bends the bends that the model stores
 */
public record Route(Spline spline, List<Point> points, List<Point> bends) {
    public static Route of(Spline spline, List<Point> bends) {
        return new Route(spline, spline.polyline(), bends);
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i - 1).distance(points.get(i));
        }
        return length;
    }

    /** The point at a fraction of the length. */
    public Point at(double fraction) {
        double left = fraction * length();
        for (int i = 1; i < points.size(); i++) {
            double step = points.get(i - 1).distance(points.get(i));
            if (left <= step && step > 0) {
                return points.get(i - 1).towards(points.get(i), Math.max(0, left / step));
            }
            left -= step;
        }
        return spline.end();
    }

    public Point middle() {
        return at(0.5);
    }

    /** The unit vector to the left of the direction of travel. */
    public Point normal(double fraction) {
        return at(fraction + 0.02).minus(at(fraction - 0.02)).unit().left();
    }

    public boolean meets(Rect rect) {
        for (int i = 1; i < points.size(); i++) {
            if (rect.meets(points.get(i - 1), points.get(i))) {
                return true;
            }
        }
        return false;
    }

    public double distance(Point point) {
        return point.distance(onPolyline(position(point)));
    }

    /** How many bends lie before the place that is nearest to a point. */
    public int bendsBefore(Point point) {
        double position = position(point);
        return (int) bends.stream().filter(bend -> position(bend) <= position).count();
    }

    /** The nearest place, as an index into the points with a fraction. */
    private double position(Point point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            Point a = points.get(i - 1);
            Point step = points.get(i).minus(a);
            double fraction = Math.max(0, Math.min(1, point.minus(a).dot(step) / Math.max(step.dot(step), 1e-12)));
            double distance = point.distance(a.plus(step.times(fraction)));
            if (distance < least) {
                least = distance;
                best = i - 1 + fraction;
            }
        }
        return best;
    }

    private Point onPolyline(double position) {
        int index = Math.min((int) position, points.size() - 2);
        return points.get(index).towards(points.get(index + 1), position - index);
    }

    public Route moved(Point offset) {
        return new Route(
                spline.moved(offset),
                points.stream().map(offset::plus).toList(),
                bends.stream().map(offset::plus).toList());
    }
}
