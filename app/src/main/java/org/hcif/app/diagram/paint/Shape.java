package org.hcif.app.diagram.paint;

import java.util.List;
import java.util.Objects;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Spline;
import org.hcif.app.diagram.text.TextLine;
import org.hcif.core.model.Point;

/** One thing to paint. */
public sealed interface Shape {
    /** The bounds of the outline, without the width of its stroke. */
    Rect bounds();

    Shape moved(Point offset);

    void paint(Surface surface);

    static Shape box(Rect rect, double radius, Style style) {
        return new Box(rect, radius, style);
    }

    static Shape dot(Point centre, double radius, Style style) {
        return new Box(Rect.around(centre, 2 * radius, 2 * radius), radius, style);
    }

    static Shape line(List<Point> points, Style style) {
        return new Polygon(points, false, style);
    }

    /** A smooth arrow through two or more points. */
    static List<Shape> arrow(List<Point> points, Style style) {
        return List.of(Arrow.along(Spline.through(points), style));
    }

    record Box(Rect bounds, double radius, Style style) implements Shape {
        @Override
        public Shape moved(Point offset) {
            return new Box(bounds.moved(offset), radius, style);
        }

        @Override
        public void paint(Surface surface) {
            surface.box(bounds, radius, style);
        }
    }

    record Polygon(List<Point> points, boolean closed, Style style) implements Shape {
        public Polygon {
            points = List.copyOf(points);
        }

        @Override
        public Rect bounds() {
            return Rect.holding(points);
        }

        @Override
        public Shape moved(Point offset) {
            return new Polygon(points.stream().map(offset::plus).toList(), closed, style);
        }

        @Override
        public void paint(Surface surface) {
            surface.polygon(points, closed, style);
        }
    }

    /** A path that is painted as a shaft and a head. */
    record Arrow(Spline path, Spline shaft, List<Point> head, Style style) implements Shape {
        public static Arrow along(Spline path, Style style) {
            double length = 7.5 + 2 * Math.min(style.width(), 4);
            Point tip = path.end();
            double neck = path.parameterFromEnd(0.68 * length);
            Point back = path.at(neck).minus(tip).unit();
            Point base = tip.plus(back.times(length));
            Point wing = back.left().times(0.38 * length);
            List<Point> head = List.of(tip, base.plus(wing), tip.plus(back.times(0.74 * length)), base.minus(wing));
            return new Arrow(path, path.between(0, neck), head, style);
        }

        @Override
        public Rect bounds() {
            return Rect.holding(shaft.polyline()).union(Rect.holding(head));
        }

        @Override
        public Shape moved(Point offset) {
            return new Arrow(
                    path.moved(offset),
                    shaft.moved(offset),
                    head.stream().map(offset::plus).toList(),
                    style);
        }

        @Override
        public void paint(Surface surface) {
            surface.curve(shaft, style);
            surface.polygon(head, true, Style.fill(Objects.requireNonNullElse(style.stroke(), Ink.LINE)));
        }
    }

    /** A line of text whose baseline starts at the anchor, or is centred on it. */
    record Text(TextLine line, Point anchor, boolean centred, Ink ink) implements Shape {
        @Override
        public Rect bounds() {
            return new Rect(left(), anchor.y() - line.ascent(), line.width(), line.height());
        }

        @Override
        public Shape moved(Point offset) {
            return new Text(line, anchor.plus(offset), centred, ink);
        }

        @Override
        public void paint(Surface surface) {
            surface.line(line, left(), anchor.y(), ink);
        }

        private double left() {
            return centred ? anchor.x() - line.width() / 2 : anchor.x();
        }
    }
}
