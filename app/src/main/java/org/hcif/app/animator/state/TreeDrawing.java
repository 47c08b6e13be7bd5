package org.hcif.app.animator.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hcif.app.animator.text.Lettering;
import org.hcif.app.diagram.Ink;
import org.hcif.app.diagram.Rect;
import org.hcif.app.diagram.Shape;
import org.hcif.app.diagram.Style;
import org.hcif.app.diagram.text.Face;
import org.hcif.app.diagram.text.TextLine;
import org.hcif.app.diagram.text.Tone;
import org.hcif.core.model.Element;
import org.hcif.core.model.Point;
import org.hcif.core.semantics.AutomatonNode;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Node;
import org.hcif.core.semantics.ParallelNode;

/**
 * The active-location tree as the paper draws it: the root on top, a branch for each parallel part. One that is too
 * wide is indented instead. A terminating node has a double outline.
 */
final class TreeDrawing {
    private static final double HEIGHT = 20;
    private static final double LEVEL = 31;
    private static final double ROW = 25;
    private static final double GAP = 7;
    private static final double INDENT = 16;
    private static final double MARGIN = 7;
    private static final int MOST_ROWS = 100;
    private static final Style BRANCH = Style.stroke(Ink.MUTED, 1);

    private record Twig(Element element, TextLine text, boolean terminating, List<Twig> children, double span) {
        double width() {
            return widthOf(text);
        }
    }

    final List<Shape> shapes = new ArrayList<>();
    final Map<Element, Rect> boxes = new LinkedHashMap<>();
    private final double room;

    TreeDrawing(Configuration configuration, Node root, Set<Node> terminating, double width) {
        room = width - MARGIN;
        Twig tree = twig(root, configuration, terminating);
        if (tree.span <= width - 2 * MARGIN) {
            drawCentred(tree, width / 2, MARGIN);
        } else {
            drawIndented(tree, MARGIN);
        }
    }

    double height() {
        return boxes.values().stream().mapToDouble(Rect::bottom).max().orElse(0) + MARGIN;
    }

    private static double widthOf(TextLine text) {
        return Math.max(HEIGHT, text.width() + 12);
    }

    private static Twig twig(Node node, Configuration configuration, Set<Node> terminating) {
        LocationNode location = node instanceof AutomatonNode automaton ? configuration.in(automaton) : null;
        Stream<Node> below =
                location == null ? ((ParallelNode) node).parts().stream() : Stream.ofNullable(location.sub());
        List<Twig> children =
                below.map(child -> twig(child, configuration, terminating)).toList();
        TextLine text = location == null
                ? Lettering.PARALLEL
                : TextLine.join(List.of(
                        TextLine.of(location.automaton().name() + "[", Face.SANS, 12, Tone.MUTED),
                        TextLine.of(location.name(), Face.BOLD, 12, Tone.PLAIN),
                        TextLine.of("]", Face.SANS, 12, Tone.MUTED)));
        double span = Math.max(widthOf(text), spanOf(children));
        return new Twig(
                location == null ? node.ref() : location.ref(), text, terminating.contains(node), children, span);
    }

    private static double spanOf(List<Twig> twigs) {
        return twigs.stream().mapToDouble(twig -> twig.span + GAP).sum() - GAP;
    }

    private void drawCentred(Twig twig, double middle, double top) {
        double x = middle - spanOf(twig.children) / 2;
        for (Twig child : twig.children) {
            double centre = x + child.span / 2;
            shapes.add(Shape.line(List.of(new Point(middle, top + HEIGHT), new Point(centre, top + LEVEL)), BRANCH));
            drawCentred(child, centre, top + LEVEL);
            x += child.span + GAP;
        }
        drawNode(twig, new Rect(middle - twig.width() / 2, top, twig.width(), HEIGHT));
    }

    private void drawIndented(Twig twig, double left) {
        Rect box = new Rect(left, MARGIN + boxes.size() * ROW, twig.width(), HEIGHT);
        drawNode(twig, box);
        double inner = Math.min(left + INDENT, room / 2);
        for (Twig child : twig.children) {
            double y = MARGIN + boxes.size() * ROW + HEIGHT / 2;
            if (boxes.size() < MOST_ROWS) {
                List<Point> elbow =
                        List.of(new Point(left + 8, box.bottom()), new Point(left + 8, y), new Point(inner, y));
                shapes.add(Shape.line(elbow, BRANCH));
                drawIndented(child, inner);
            }
        }
    }

    private void drawNode(Twig twig, Rect box) {
        boxes.put(twig.element, box);
        if (twig.terminating) {
            shapes.add(
                    Shape.box(box.grown(2), 8, Style.stroke(Ink.TERMINATING, 1).filled(Ink.PAPER)));
        }
        if (twig.terminating || twig.element instanceof Element.LocationRef) {
            Style outline = Style.stroke(twig.terminating ? Ink.TERMINATING : Ink.ACTIVE, 1.2);
            shapes.add(Shape.box(box, 6, outline.filled(Ink.ACTIVE_WASH)));
        }
        shapes.add(new Shape.Text(twig.text, new Point(box.centre().x(), box.y() + 14.3), true, Ink.TEXT));
    }
}
