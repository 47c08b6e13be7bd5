package org.hcif.app.diagram.marks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.drawing.Item;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.core.model.Element;
import org.hcif.core.model.Point;

/** Finds where on the border of a location a badge hides least. */
final class BadgePlace {
    /** How far a badge reaches into its box. */
    private static final double INSET = 6;
    /** The covered area that counts as much as a piece of a line. */
    private static final double LINE_COST = 400;

    private BadgePlace() {}

    /** Of equally good places the first is taken, so that a badge seldom moves. */
    static Rect of(Diagram diagram, Element.LocationRef location, double width, double height) {
        Rect box = diagram.bounds(location).orElseThrow();
        double below = box.bottom() - INSET;
        double above = box.y() + INSET - height;
        List<Rect> places = new ArrayList<>();
        for (double top : new double[] {below, above}) {
            places.add(new Rect(box.x() + INSET, top, width, height));
            places.add(new Rect(box.right() - INSET - width, top, width, height));
        }
        for (double top : new double[] {box.centre().y() - height / 2, below - INSET, above + INSET}) {
            places.add(new Rect(box.right() - INSET, top, width, height));
            places.add(new Rect(box.x() + INSET - width, top, width, height));
        }
        Rect reach = box.grown(Math.max(width, height));
        List<Item> near = diagram.items().stream()
                .filter(item ->
                        item.bounds().intersects(reach) && !item.bounds().contains(box))
                .toList();
        Rect region = diagram.region(location.automaton()).orElseThrow();
        return Collections.min(places, Comparator.comparingDouble(place -> cost(place, near, region)));
    }

    private static double cost(Rect place, List<Item> near, Rect region) {
        double cost = area(place) - area(place.within(region));
        for (Item item : near) {
            if (item.piece().route() == null) {
                cost += area(place.within(item.bounds()));
            } else {
                List<Point> points = item.route().points();
                Rect padded = place.grown(3);
                boolean crossed =
                        IntStream.range(1, points.size()).anyMatch(i -> padded.meets(points.get(i - 1), points.get(i)));
                boolean hidesHead = padded.contains(points.get(points.size() - 1));
                cost += (crossed ? LINE_COST : 0) + (hidesHead ? LINE_COST : 0);
            }
        }
        return Math.rint(cost);
    }

    private static double area(Rect rect) {
        return rect.width() * rect.height();
    }
}
