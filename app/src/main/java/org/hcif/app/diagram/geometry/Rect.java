package org.hcif.app.diagram.geometry;

import java.util.List;
import org.hcif.core.model.Point;

/** An upright rectangle. */
public record Rect(double x, double y, double width, double height) {
    public static Rect spanning(Point a, Point b) {
        return new Rect(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
    }

    public static Rect around(Point centre, double width, double height) {
        return new Rect(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    /** The bounds of one or more points. */
    public static Rect holding(List<Point> points) {
        Rect bounds = around(points.get(0), 0, 0);
        for (Point point : points) {
            bounds = bounds.union(around(point, 0, 0));
        }
        return bounds;
    }

    public static Rect sides(double left, double top, double right, double bottom) {
        return new Rect(left, top, right - left, bottom - top);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point topLeft() {
        return new Point(x, y);
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    public boolean contains(Rect other) {
        return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
    }

    /** Whether the two overlap by more than a shared side. */
    public boolean intersects(Rect other) {
        return other.x < right() && x < other.right() && other.y < bottom() && y < other.bottom();
    }

    public Rect union(Rect other) {
        return sides(
                Math.min(x, other.x),
                Math.min(y, other.y),
                Math.max(right(), other.right()),
                Math.max(bottom(), other.bottom()));
    }

    /** The part that lies inside another rectangle; of no size if there is none. */
    public Rect within(Rect other) {
        return spanning(other.nearest(topLeft()), other.nearest(new Point(right(), bottom())));
    }

    /** The least rectangle around this one whose sides lie on whole numbers. */
    public Rect roundedOut() {
        return sides(Math.floor(x), Math.floor(y), Math.ceil(right()), Math.ceil(bottom()));
    }

    public Rect grown(double margin) {
        return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Rect moved(double dx, double dy) {
        return new Rect(x + dx, y + dy, width, height);
    }

    public Rect moved(Point offset) {
        return moved(offset.x(), offset.y());
    }

    /** The point of this rectangle, inside included, that is nearest to another. */
    public Point nearest(Point point) {
        return new Point(Math.max(x, Math.min(right(), point.x())), Math.max(y, Math.min(bottom(), point.y())));
    }

    /** How far a point is outside the outline with rounded corners; negative inside. */
    public double distance(Point point, double radius) {
        double dx = Math.abs(point.x() - x - width / 2) - width / 2 + radius;
        double dy = Math.abs(point.y() - y - height / 2) - height / 2 + radius;
        return (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - radius;
    }

    /** Where a ray from the centre leaves the rectangle. */
    public Point border(Point direction) {
        double scale = Math.min(width / 2 / Math.abs(direction.x()), height / 2 / Math.abs(direction.y()));
        return centre().plus(direction.times(Double.isFinite(scale) ? scale : 0));
    }

    /** Whether the straight line between two points touches this rectangle. */
    public boolean meets(Point a, Point b) {
        if (Math.max(a.x(), b.x()) < x
                || Math.min(a.x(), b.x()) > right()
                || Math.max(a.y(), b.y()) < y
                || Math.min(a.y(), b.y()) > bottom()) {
            return false;
        }
        Point normal = b.minus(a).left();
        double reach = (Math.abs(normal.x()) * width + Math.abs(normal.y()) * height) / 2;
        return Math.abs(centre().minus(a).dot(normal)) <= reach;
    }
}
