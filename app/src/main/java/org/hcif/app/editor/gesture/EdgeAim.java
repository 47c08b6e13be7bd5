package org.hcif.app.editor.gesture;

import java.util.Optional;
import org.hcif.app.canvas.Pointer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Path;

/** Finds the location that the end of an edge is aimed at, which may be one that it cannot reach. */
final class EdgeAim {
    /** A drop this many times the pointer's tolerance from a box still attaches. */
    private static final double FORGIVENESS = 2.5;

    private EdgeAim() {}

    /** Empty over free space, which includes the inside of the locations around the edge's automaton. */
    static Optional<LocationRef> at(Diagram diagram, Path automaton, Pointer pointer) {
        return diagram.locationAt(pointer.at(), 0, location -> !automaton.startsWith(location.sub()))
                .or(() -> diagram.locationAt(
                        pointer.at(),
                        FORGIVENESS * pointer.tolerance(),
                        location -> location.automaton().equals(automaton)))
                .or(() -> Optional.of(diagram.hit(pointer.at(), pointer.tolerance() / 2))
                        .filter(hit -> hit.part() == Part.BORDER || hit.part() == Part.NAME)
                        .map(hit -> (LocationRef) hit.element()));
    }
}
