package org.hcif.app.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.drawing.BoxMeasures;
import org.hcif.app.diagram.drawing.Item;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Route;
import org.hcif.app.diagram.text.Typesetter;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Location;
import org.hcif.core.model.LocationGeometry;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;

/**
 * Lays a transition system out from left to right, with a column for each number of steps from the start. That is far
 * denser than the layout of a model, suits a wide pane, and moves little when a state is unfolded.
 */
final class Columns {
    private static final double ROW_GAP = 20;
    private static final double LABEL_MARGIN = 36;
    private static final double GAP_PER_ROW = 44;
    private static final double BOW = 34;
    private static final double LOOP_HEIGHT = 22;
    private static final double LOOP_ROOM = 34;

    /** Angles at which the init and termination arrows avoid the next row and a self-loop. */
    private static final double INIT_ANGLE = 180;

    private static final double TERM_ANGLE = 30;

    /** Where along its edge a label is tried, in this order. */
    private static final double[] LABEL_PLACES = {0.5, 0.35, 0.65, 0.25, 0.75, 0.42, 0.58, 0.15, 0.85};

    private final Automaton automaton;
    private final Typesetter typesetter;
    private final Map<String, List<String>> sources = new HashMap<>();
    private final Map<String, Integer> depths = new HashMap<>();
    private final List<List<Location>> columns = new ArrayList<>();
    private final Map<String, Rect> boxes = new HashMap<>();

    private Columns(Model model) {
        automaton = model.automaton(Path.ROOT);
        typesetter = new Typesetter(model);
        automaton
                .edges()
                .forEach(edge -> sources.computeIfAbsent(edge.to(), unused -> new ArrayList<>())
                        .add(edge.from()));
        automaton.locations().forEach(this::addToColumn);
        placeBoxes();
    }

    /** For a model whose root is a flat automaton, with each location after one that leads to it. */
    static Model laidOut(Model model) {
        Columns columns = new Columns(model);
        Automaton placed = columns.automaton
                .withLocations(columns.automaton.locations().stream()
                        .map(columns::placed)
                        .toList())
                .withEdges(columns.automaton.edges().stream()
                        .map(edge -> edge.withRoute(columns.bends(edge), null))
                        .toList());
        return model.withRoot(columns.withLabels(placed, Diagram.of(model.withRoot(placed))));
    }

    private Location placed(Location location) {
        Point corner = box(location.name()).topLeft().rounded();
        return location.withGeometry(new LocationGeometry(corner.x(), corner.y(), 0, 0, false, INIT_ANGLE, TERM_ANGLE));
    }

    private Rect box(String name) {
        return requireNonNull(boxes.get(name));
    }

    private int depth(String name) {
        return depths.getOrDefault(name, 0);
    }

    private Stream<String> sourcesOf(Location location) {
        return sources.getOrDefault(location.name(), List.of()).stream();
    }

    private void addToColumn(Location location) {
        int depth = location.init().isEmpty()
                ? sourcesOf(location)
                                .filter(depths::containsKey)
                                .mapToInt(this::depth)
                                .min()
                                .orElse(-1)
                        + 1
                : 0;
        depths.put(location.name(), depth);
        if (depth == columns.size()) {
            columns.add(new ArrayList<>());
        }
        columns.get(depth).add(location);
    }

    /** Puts each state at the height of its predecessors, as far as its column has room. */
    private void placeBoxes() {
        double widestLabel = automaton.edges().stream()
                .mapToDouble(edge -> typesetter.edgeLabel(edge, 200).width())
                .max()
                .orElse(0);
        double x = 0;
        for (List<Location> column : columns) {
            column.sort(Comparator.comparingDouble(location -> sourcesOf(location)
                    .filter(boxes::containsKey)
                    .mapToDouble(source -> box(source).centre().y())
                    .average()
                    .orElse(0)));
            List<Rect> sizes = column.stream()
                    .map(location -> BoxMeasures.of(location, typesetter))
                    .toList();
            double width = sizes.stream().mapToDouble(Rect::width).max().orElse(0);
            x += widestLabel + LABEL_MARGIN + GAP_PER_ROW * Math.min(column.size() - 1, 8) + width / 2;
            stack(column, sizes, x);
            x += width / 2;
        }
    }

    /** Centres a column on the middle line, with room above each state that has a loop. */
    private void stack(List<Location> column, List<Rect> sizes, double x) {
        List<Rect> stacked = new ArrayList<>();
        double y = 0;
        for (Location location : column) {
            Rect size = sizes.get(stacked.size());
            y += y > 0 && sourcesOf(location).anyMatch(location.name()::equals) ? LOOP_ROOM : 0;
            stacked.add(new Rect(x - size.width() / 2, y, size.width(), size.height()));
            y += size.height() + ROW_GAP;
        }
        for (int row = 0; row < column.size(); row++) {
            boxes.put(column.get(row).name(), stacked.get(row).moved(0, -(y - ROW_GAP) / 2));
        }
    }

    /**
     * A self-loop goes above its box. An edge within a column curves outwards, and one across columns passes between
     * their boxes.
     */
    private List<Point> bends(Edge edge) {
        Point from = box(edge.from()).centre();
        Point to = box(edge.to()).centre();
        int start = depth(edge.from());
        int end = depth(edge.to());
        if (edge.from().equals(edge.to())) {
            return List.of(new Point(from.x(), box(edge.from()).y() - LOOP_HEIGHT));
        } else if (start == end) {
            double out = box(edge.from()).width() / 2 + BOW + Math.abs(to.y() - from.y()) / 8;
            return List.of(from.towards(to, 0.5).plus(new Point(to.y() > from.y() ? out : -out, 0)));
        }
        List<Point> bends = new ArrayList<>();
        for (int i = 1; i < Math.abs(end - start); i++) {
            double level = from.towards(to, (double) i / Math.abs(end - start)).y();
            columns.get(start + i * Integer.signum(end - start)).stream()
                    .map(location -> box(location.name()))
                    .flatMap(box -> Stream.of(
                            new Point(box.centre().x(), box.bottom() + ROW_GAP / 2),
                            new Point(box.centre().x(), box.y() - ROW_GAP / 2)))
                    .min(Comparator.comparingDouble(gap -> Math.abs(gap.y() - level)))
                    .ifPresent(bends::add);
        }
        return bends;
    }

    /** Each label goes just above its edge, at the first place where it covers no box and no other label. */
    private Automaton withLabels(Automaton placed, Diagram diagram) {
        List<Rect> taken = new ArrayList<>(boxes.values());
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : placed.edges()) {
            Element.EdgeRef ref = new Element.EdgeRef(Path.ROOT, edges.size());
            Rect label = diagram.bounds(ref, Part.LABEL).orElse(null);
            Route route = diagram.item(ref, Part.SEGMENT).map(Item::route).orElse(null);
            if (label == null || route == null || edge.from().equals(edge.to())) {
                edges.add(edge);
                continue;
            }
            Rect free = Arrays.stream(LABEL_PLACES)
                    .mapToObj(share -> Rect.around(
                            route.at(share).minus(new Point(0, label.height() / 2)), label.width(), label.height()))
                    .filter(place -> taken.stream().noneMatch(place::intersects))
                    .findFirst()
                    .orElse(label);
            taken.add(free);
            edges.add(edge.withRoute(edge.bends(), free.centre().minus(diagram.edgeMiddle(ref))));
        }
        return placed.withEdges(edges);
    }
}
