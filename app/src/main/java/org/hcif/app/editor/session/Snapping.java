package org.hcif.app.editor.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.app.diagram.paint.Style;
import org.hcif.core.model.Point;

/** Snaps a box into line with its nearest neighbours, or else onto the grid or whole units. */
public record Snapping(List<Rect> others, boolean grid) {
    /** Where the box ends up, and a guide for each line that it shares. */
    public record Snap(Rect box, List<Shape> guides) {}

    private static final Style GUIDE = Style.stroke(Ink.GUIDE, 1);
    private static final int NEIGHBOURS = 12;
    private static final double OVERSHOOT = 12;

    /** Centres come first, and so win a tie: they make edges level. */
    private static final List<ToDoubleFunction<Rect>> VERTICALS =
            List.of(box -> box.centre().x(), Rect::x, Rect::right);

    private static final List<ToDoubleFunction<Rect>> HORIZONTALS =
            List.of(box -> box.centre().y(), Rect::y, Rect::bottom);

    /** A tolerance of 0 also turns snapping to the grid off. */
    public Snap snap(Rect box, double tolerance) {
        List<Rect> near = others.stream()
                .sorted(Comparator.comparingDouble(other -> other.distance(box.centre(), 0)))
                .limit(NEIGHBOURS)
                .toList();
        Rect snapped = box.moved(
                shift(box, near, VERTICALS, box.x(), tolerance), shift(box, near, HORIZONTALS, box.y(), tolerance));
        List<Shape> guides = new ArrayList<>();
        addGuide(guides, snapped, near, true);
        addGuide(guides, snapped, near, false);
        return new Snap(snapped, guides);
    }

    private double shift(Rect box, List<Rect> near, List<ToDoubleFunction<Rect>> lines, double at, double tolerance) {
        double step = grid && tolerance > 0 ? Editor.GRID / 2 : 1;
        double shift = Math.rint(at / step) * step - at;
        double least = tolerance;
        for (ToDoubleFunction<Rect> line : lines) {
            for (Rect other : near) {
                double gap = line.applyAsDouble(other) - line.applyAsDouble(box);
                if (Math.abs(gap) < least) {
                    least = Math.abs(gap);
                    shift = gap;
                }
            }
        }
        return shift;
    }

    private static void addGuide(List<Shape> guides, Rect box, List<Rect> near, boolean vertical) {
        for (ToDoubleFunction<Rect> line : vertical ? VERTICALS : HORIZONTALS) {
            double at = line.applyAsDouble(box);
            Rect span = near.stream()
                    .filter(other -> Math.abs(line.applyAsDouble(other) - at) < 0.01)
                    .reduce(Rect::union)
                    .map(others -> others.union(box).grown(OVERSHOOT))
                    .orElse(null);
            if (span != null) {
                guides.add(Shape.line(
                        vertical
                                ? List.of(new Point(at, span.y()), new Point(at, span.bottom()))
                                : List.of(new Point(span.x(), at), new Point(span.right(), at)),
                        GUIDE));
                return;
            }
        }
    }
}
