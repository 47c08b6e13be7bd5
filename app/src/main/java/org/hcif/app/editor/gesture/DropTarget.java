package org.hcif.app.editor.gesture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.document.edit.Elements;
import org.hcif.app.document.edit.Nesting;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;

/**
 * Decides which automaton dragged things would join. They stay in their present one until they are a little way past
 * its border.
 */
final class DropTarget {
    private static final double SLACK = 12;

    /**
     * A wider margin for locations whose edges keep them in their automaton: such a drag probably means to enlarge the
     * parent.
     */
    private static final double SLACK_IF_TIED = 90;

    private final Diagram diagram;
    private final Path home;
    private final Set<Path> carried;
    private final boolean tied;

    DropTarget(Diagram diagram, List<Element> moving, Path home) {
        this.diagram = diagram;
        this.home = home;
        carried = Elements.only(LocationRef.class, moving).stream()
                .map(LocationRef::sub)
                .collect(Collectors.toSet());
        tied = !Nesting.ties(diagram.model(), moving).isEmpty();
    }

    /** An automaton, or where the substructure of a location without one would be. */
    Path at(Point point) {
        LocationRef over =
                diagram.locationAt(point, 0, location -> stays(location.sub())).orElse(null);
        Path target = over == null ? diagram.automatonAt(point, this::stays) : inside(over, point);
        if (target.startsWith(home) || (over != null && !home.startsWith(over.sub()))) {
            return target;
        }
        boolean sameOwner =
                Objects.equals(over, Elements.owner(diagram.model(), home)) || (over == null && !ownerIsShown());
        double away =
                diagram.region(home).map(region -> region.distance(point, 0)).orElse(0.0);
        return (tied && sameOwner) || away <= (tied ? SLACK_IF_TIED : SLACK) ? home : target;
    }

    Optional<Rect> outline(Path target) {
        LocationRef owner = Elements.owner(diagram.model(), target);
        return diagram.region(target).or(() -> Optional.ofNullable(owner).flatMap(diagram::bounds));
    }

    private boolean ownerIsShown() {
        LocationRef owner = Elements.owner(diagram.model(), home);
        return owner != null && diagram.bounds(owner).isPresent();
    }

    private Path inside(LocationRef location, Point point) {
        Optional<Rect> region = diagram.region(location.sub());
        if (region.isPresent()) {
            return diagram.automatonAt(region.get().grown(-1).nearest(point), this::stays);
        } else if (carried.isEmpty()) {
            // A note alone makes no substructure, and does not hide in a folded one.
            return location.automaton();
        }
        return location.in(diagram.model()).sub() == null
                ? location.sub()
                : Elements.firstAutomaton(diagram.model(), location.sub());
    }

    private boolean stays(Path path) {
        return !carried.contains(path) && (path.length() == 0 || stays(path.parent()));
    }
}
