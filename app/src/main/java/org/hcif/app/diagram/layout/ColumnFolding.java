package org.hcif.app.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.core.model.Point;

/**
 * Folds a tall plan into columns that run down and up in turn. Every other column is turned half round,
 * so the edges that pass a fold lie inside each other and do not cross.
 */
final class ColumnFolding {
    /** Folds are harder to follow than layers, so they must shrink the drawing to this part of its size. */
    private static final double WORTHWHILE = 0.75;

    private static final double GAP = 60;

    /** The part of the plan between two heights, and where it goes. */
    private record Column(Rect area, Point corner, boolean turned) {
        Point place(Point point) {
            return corner.plus(
                    turned ? new Point(area.right(), area.bottom()).minus(point) : point.minus(area.topLeft()));
        }
    }

    private record Crossing(Graph.Link link, Point at) {}

    private final Graph graph;
    private final Plan plan;
    private final Rect bounds;
    private final Point label;

    /** The heights at which no box is in the way. */
    private final NavigableSet<Double> gaps = new TreeSet<>();

    private ColumnFolding(Graph graph, Plan plan) {
        this.graph = graph;
        this.plan = plan;
        bounds = plan.boxes().stream().reduce(Rect::union).orElseThrow();
        label = graph.largestLabel();
        double bottom = bounds.y();
        for (Rect box : plan.boxes().stream()
                .sorted(Comparator.comparingDouble(Rect::y))
                .toList()) {
            if (box.y() > bottom) {
                gaps.add((bottom + box.y()) / 2);
            }
            bottom = Math.max(bottom, box.bottom());
        }
    }

    /** A plan whose layers run downwards, in as many columns as come closest to an aspect. */
    static Plan folded(Graph graph, Plan plan, double aspect) {
        ColumnFolding folding = new ColumnFolding(graph, plan);
        double count = Math.sqrt(aspect * folding.bounds.height() / folding.breadth());
        Plan folded = folding.in(folding.columns((int) Math.round(count)));
        return size(folded, aspect) < WORTHWHILE * size(plan, aspect) ? folded : plan;
    }

    /** The width of the least window of an aspect that shows a plan. */
    private static double size(Plan plan, double aspect) {
        Rect all = things(plan).reduce(Rect::union).orElseThrow();
        return Math.max(all.width(), aspect * all.height());
    }

    private static Stream<Rect> things(Plan plan) {
        return Stream.concat(
                plan.boxes().stream(),
                plan.bends().values().stream().flatMap(List::stream).map(bend -> Rect.around(bend, 0, 0)));
    }

    /** The width of a column, which is less than that of the whole if the layers drift sideways. */
    private double breadth() {
        return columns(6).stream()
                        .mapToDouble(column -> column.area().width())
                        .average()
                        .orElseThrow()
                + GAP
                + 2 * label.x();
    }

    private List<Column> columns(int count) {
        NavigableSet<Double> ends = new TreeSet<>(List.of(bounds.bottom()));
        for (int i = 1; i < count; i++) {
            Double gap = gaps.ceiling(bounds.y() + i * bounds.height() / count);
            ends.add(gap == null ? bounds.bottom() : gap);
        }
        List<Column> columns = new ArrayList<>();
        double top = bounds.y();
        Point start = Point.ZERO;
        for (double end : ends) {
            Rect area = area(top, end);
            boolean turned = columns.size() % 2 == 1;
            Point along = new Point(0, turned ? -area.height() : area.height());
            columns.add(new Column(area, turned ? start.plus(along) : start, turned));
            start = start.plus(along).plus(new Point(area.width() + GAP + 2 * label.x(), 0));
            top = end;
        }
        return columns;
    }

    private Rect area(double top, double bottom) {
        Rect all = things(plan)
                .filter(thing -> thing.y() >= top && thing.bottom() <= bottom)
                .reduce(Rect::union)
                .orElseThrow();
        return Rect.sides(all.x(), top, all.right(), bottom);
    }

    private Plan in(List<Column> columns) {
        Map<Integer, List<Point>> bends = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            for (Graph.Link link : graph.links()) {
                List<Point> course = course(link);
                course.subList(1, course.size() - 1).stream()
                        .filter(bend -> holds(column, bend))
                        .forEach(bend -> add(bends, link, column.place(bend)));
            }
            if (i + 1 < columns.size()) {
                turn(column, columns.get(i + 1), bends);
            }
        }
        graph.links().stream()
                .filter(this::runsUp)
                .forEach(link -> Collections.reverse(bends.getOrDefault(link.edge(), new ArrayList<>())));
        List<Rect> boxes = new ArrayList<>();
        for (Rect box : plan.boxes()) {
            Column column = columns.stream()
                    .filter(each -> holds(each, box.centre()))
                    .findFirst()
                    .orElseThrow();
            boxes.add(box.moved(column.place(box.centre()).minus(box.centre()).rounded()));
        }
        return new Plan(boxes, bends);
    }

    /** Leads the edges that leave a column round to the next, the nearest on the inside. */
    private void turn(Column column, Column next, Map<Integer, List<Point>> bends) {
        double y = column.area().bottom();
        List<Crossing> crossings = new ArrayList<>();
        for (Graph.Link link : graph.links()) {
            List<Point> course = course(link);
            for (int i = 1; i < course.size(); i++) {
                Point a = course.get(i - 1);
                Point b = course.get(i);
                if (a.y() < y && y <= b.y()) {
                    crossings.add(new Crossing(link, a.towards(b, (y - a.y()) / (b.y() - a.y()))));
                }
            }
        }
        crossings.sort(Comparator.comparingDouble(
                crossing -> -column.place(crossing.at()).x()));
        Point step = new Point(0, (column.turned() ? -1 : 1) * (label.y() + GAP / 2));
        Point depth = Point.ZERO;
        for (Crossing crossing : crossings) {
            depth = depth.plus(step);
            Point from = column.place(crossing.at());
            Point to = next.place(crossing.at());
            for (Point bend : List.of(
                    from,
                    from.towards(to, 0.15).plus(depth),
                    from.towards(to, 0.85).plus(depth),
                    to)) {
                add(bends, crossing.link(), bend);
            }
        }
    }

    private static boolean holds(Column column, Point point) {
        return point.y() >= column.area().y() && point.y() < column.area().bottom();
    }

    private static void add(Map<Integer, List<Point>> bends, Graph.Link link, Point bend) {
        bends.computeIfAbsent(link.edge(), unused -> new ArrayList<>()).add(bend.rounded());
    }

    /** From the centre of the upper box, through the bends, to that of the lower. */
    private List<Point> course(Graph.Link link) {
        List<Point> course = new ArrayList<>(plan.bends().getOrDefault(link.edge(), List.of()));
        course.add(0, plan.boxes().get(link.source()).centre());
        course.add(plan.boxes().get(link.target()).centre());
        if (runsUp(link)) {
            Collections.reverse(course);
        }
        return course;
    }

    private boolean runsUp(Graph.Link link) {
        return plan.boxes().get(link.source()).centre().y()
                > plan.boxes().get(link.target()).centre().y();
    }
}
