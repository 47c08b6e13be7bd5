package org.hcif.app.editor.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.Rect;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.document.edit.Elements;
import org.hcif.app.document.edit.Geometry;
import org.hcif.app.document.edit.Names;
import org.hcif.app.document.edit.Nesting;
import org.hcif.app.document.edit.Tree;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;

/**
 * Keeps a parent that gets new contents from hiding its neighbours. If it grows onto one, all that lies beyond that side
 * moves out as far as the side did, so gaps and rows stay as they were. Otherwise nothing moves.
 */
final class Crowding {
    private static final double CLEARANCE = 12;
    private static final List<Point> SIDES =
            List.of(new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1));

    private Crowding() {}

    /** Makes room around each location that encloses the selection, from the inside out. */
    static Edited relieved(Diagram before, Edited edit) {
        Model model = edit.model();
        LocationRef parent = edit.selection().isEmpty()
                ? null
                : Elements.owner(model, Elements.home(edit.selection().get(0)));
        while (parent != null) {
            model = makeRoom(before, before.updated(model, before.focus()), parent);
            parent = Elements.owner(model, parent.automaton());
        }
        return new Edited(model, edit.selection());
    }

    private static Model makeRoom(Diagram before, Diagram after, LocationRef parent) {
        Model model = after.model();
        Rect was = earlier(before.model(), model, parent)
                .flatMap(old -> box(before, old))
                .orElse(null);
        Rect is = box(after, parent).orElse(null);
        if (was == null || is == null) {
            return model;
        }
        Path path = parent.automaton();
        List<Element> neighbours = Nesting.movable(Tree.contents(Tree.automaton(model, path), path));
        List<Point> crowded = neighbours.stream()
                .flatMap(neighbour -> box(after, neighbour).stream())
                .filter(box -> box.intersects(is.grown(CLEARANCE)) && !box.intersects(was))
                .flatMap(box -> SIDES.stream().max(Comparator.comparingDouble(side -> gap(was, box, side))).stream())
                .distinct()
                .toList();
        for (Point side : crowded) {
            List<Element> beyond = neighbours.stream()
                    .filter(neighbour -> box(after, neighbour)
                            .filter(box -> gap(was, box, side) >= 0)
                            .isPresent())
                    .toList();
            model = Geometry.move(model, beyond, side.times(Math.max(0, reach(is, side) - reach(was, side))));
        }
        return model;
    }

    /** Found by name, since the edit may have changed its address. */
    private static Optional<LocationRef> earlier(Model before, Model after, LocationRef location) {
        String automaton = Tree.automaton(after, location.automaton()).name();
        return before.compositions().entrySet().stream()
                .flatMap(entry ->
                        entry.getValue() instanceof Automaton old && old.name().equals(automaton)
                                ? Stream.of(new LocationRef(
                                        entry.getKey(),
                                        Names.indexOf(old, location.in(after).name())))
                                : Stream.empty())
                .findFirst();
    }

    /** In the coordinates of the element's automaton, which do not shift when a parallel part grows. */
    private static Optional<Rect> box(Diagram diagram, Element element) {
        return diagram.bounds(element)
                .map(box -> box.moved(diagram.origin(Elements.home(element)).times(-1)));
    }

    private static double gap(Rect from, Rect to, Point side) {
        return -reach(to, side.times(-1)) - reach(from, side);
    }

    private static double reach(Rect box, Point side) {
        return Math.max(box.topLeft().dot(side), new Point(box.right(), box.bottom()).dot(side));
    }
}
