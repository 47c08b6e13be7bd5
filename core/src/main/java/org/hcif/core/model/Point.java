package org.hcif.core.model;

/** A position or an offset in diagram units, with y pointing down. */
public record Point(double x, double y) {
    public static final Point ZERO = new Point(0, 0);

    /** The unit vector at an angle in degrees, clockwise from the right. */
    public static Point direction(double degrees) {
        return new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    /** This direction at length 1; the zero vector points right. */
    public Point unit() {
        double length = length();
        return length < 1e-9 ? new Point(1, 0) : times(1 / length);
    }

    /** A quarter turn to the left, as seen on the screen. */
    public Point left() {
        return new Point(y, -x);
    }

    /** The point that lies this fraction of the way to another. */
    public Point towards(Point other, double fraction) {
        return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
    }

    public Point rounded() {
        return new Point((double) Math.round(x), (double) Math.round(y));
    }
}
