package org.hcif.app.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hcif.app.diagram.text.TextBlock;
import org.hcif.app.diagram.text.Typesetter;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Location;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;
import org.hcif.core.model.Sync;
import org.jspecify.annotations.Nullable;

/**
 * Parallel parts behind dashed lines. They lie side by side; a parallel that is itself a part runs the other way, which
 * shows the grouping. The first line carries the synchronised actions.
 */
final class ParallelDrawing implements CompositionDrawing {
    private static final Style DIVIDER = Style.stroke(Ink.MUTED, 1.1).dashed();
    private static final double GAP = 8;
    private static final Rect NOTHING = new Rect(0, 60, 120, 40);

    private final Parallel parallel;
    private final boolean stacked;
    private final TextBlock label;
    private final TextBlock sign;
    private final List<CompositionDrawing> parts = new ArrayList<>();
    private final List<Point> origins = new ArrayList<>();
    /** Where each part ends, along the direction in which they follow each other. */
    private final List<Double> ends = new ArrayList<>();

    private final Rect extent;

    @SuppressWarnings("ReferenceEquality") // The model is immutable, so the same object is unchanged.
    static ParallelDrawing of(
            Parallel parallel, boolean stacked, Typesetter typesetter, @Nullable ParallelDrawing earlier) {
        return earlier != null && earlier.parallel == parallel && earlier.stacked == stacked
                ? earlier
                : new ParallelDrawing(parallel, stacked, typesetter, earlier == null ? List.of() : earlier.parts);
    }

    private ParallelDrawing(Parallel parallel, boolean stacked, Typesetter typesetter, List<CompositionDrawing> old) {
        this.parallel = parallel;
        this.stacked = stacked;
        label = typesetter.sync(synchronised(parallel));
        sign = typesetter.sync(List.of());
        for (Composition part : parallel.parts()) {
            int index = parts.size();
            parts.add(CompositionDrawing.of(part, !stacked, typesetter, index < old.size() ? old.get(index) : null));
        }
        extent = parts.isEmpty() ? NOTHING : stacked ? arrangeDownwards() : arrangeAcross();
    }

    private static Collection<String> synchronised(Parallel parallel) {
        if (parallel.sync() instanceof Sync.Listed listed) {
            return listed.actions();
        }
        Set<String> seen = new HashSet<>();
        Set<String> shared = new LinkedHashSet<>();
        for (Composition part : parallel.parts()) {
            Set<String> actions = new LinkedHashSet<>();
            collectActions(part, actions);
            actions.stream().filter(action -> !seen.add(action)).forEach(shared::add);
        }
        shared.remove(Edge.TAU);
        return shared;
    }

    private static void collectActions(Composition composition, Set<String> actions) {
        if (composition instanceof Automaton automaton) {
            automaton.edges().forEach(edge -> actions.add(edge.label()));
            for (Location location : automaton.locations()) {
                if (location.sub() != null) {
                    collectActions(location.sub(), actions);
                }
            }
        } else {
            ((Parallel) composition).parts().forEach(part -> collectActions(part, actions));
        }
    }

    private Rect arrangeAcross() {
        Rect all = parts.get(0).extent();
        double start = all.x();
        for (CompositionDrawing part : parts) {
            Rect own = part.extent();
            Point origin = origins.isEmpty() ? Point.ZERO : new Point(start - Math.min(0, own.x()), 0);
            double least = origins.size() < 2 ? label.width() / 2 + 3 * GAP : 0;
            start = Math.ceil(Math.max(own.right() + origin.x(), start + least));
            all = all.union(own.moved(origin));
            origins.add(origin);
            ends.add(start);
        }
        return Rect.sides(all.x(), all.y() - band(0), start, all.bottom());
    }

    private Rect arrangeDownwards() {
        Rect all = parts.get(0).extent();
        for (CompositionDrawing part : parts) {
            Rect own = part.extent();
            Point origin = origins.isEmpty()
                    ? Point.ZERO
                    : new Point(0, all.bottom() + band(origins.size() - 1) - Math.min(0, own.y()));
            all = all.union(own.moved(origin));
            origins.add(origin);
            ends.add(all.bottom());
        }
        return new Rect(all.x(), all.y(), Math.max(all.width(), Math.ceil(label.width()) + 8 * GAP), all.height());
    }

    /** The height that the label of a divider takes. */
    private double band(int divider) {
        return Math.ceil(label(divider).height()) + 2;
    }

    private TextBlock label(int divider) {
        return divider == 0 ? label : sign;
    }

    @Override
    public Rect extent() {
        return extent;
    }

    @Override
    public CompositionDrawing child(int index) {
        return parts.get(index);
    }

    @Override
    public Point childOrigin(int index) {
        return origins.get(index);
    }

    @Override
    public void place(Path path, Point origin, Rect frame, Placement placement) {
        placement.regions.put(path, new Placement.Region(origin, frame, false));
        double start = stacked ? frame.y() : frame.x();
        for (int i = 0; i < parts.size(); i++) {
            boolean last = i == parts.size() - 1;
            double end = stacked
                    ? (last ? frame.bottom() : origin.y() + ends.get(i))
                    : (last ? frame.right() : origin.x() + ends.get(i));
            Rect own = stacked
                    ? Rect.sides(frame.x(), start, frame.right(), end)
                    : Rect.sides(start, frame.y() + band(0), end, frame.bottom());
            parts.get(i).place(path.child(i), origin.plus(origins.get(i)), own, placement);
            if (!last) {
                placement.add(new Element.CompositionRef(path), divider(i, frame, end), Point.ZERO);
            }
            start = stacked ? end + band(i) : end;
        }
    }

    private List<Piece> divider(int index, Rect frame, double at) {
        TextBlock text = label(index);
        Point centre = stacked
                ? new Point(frame.centre().x(), at + band(index) / 2)
                : new Point(at, frame.y() + 2 + text.height() / 2);
        Rect place = Rect.around(centre, text.width(), text.height());
        List<Shape> lines = stacked
                ? List.of(
                        dashes(frame.x(), centre.y(), place.x() - GAP, centre.y()),
                        dashes(place.right() + GAP, centre.y(), frame.right(), centre.y()))
                : List.of(dashes(at, place.bottom() + 2, at, frame.bottom()));
        List<Piece> pieces = new ArrayList<>();
        lines.forEach(line -> pieces.add(Piece.of(Part.REGION, line.bounds(), List.of(line))));
        pieces.add(Piece.text(Part.SYNC_LABEL, text, place.topLeft(), true));
        return pieces;
    }

    private static Shape dashes(double x1, double y1, double x2, double y2) {
        return Shape.line(List.of(new Point(x1, y1), new Point(x2, y2)), DIVIDER);
    }
}
