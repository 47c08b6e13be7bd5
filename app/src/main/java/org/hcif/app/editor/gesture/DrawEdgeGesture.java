package org.hcif.app.editor.gesture;

import java.util.ArrayList;
import java.util.List;
import org.hcif.app.canvas.Pointer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.app.document.edit.Edges;
import org.hcif.app.document.edit.EditRefusedException;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.editor.session.Creation;
import org.hcif.app.editor.session.Editor;
import org.hcif.app.editor.session.Snapping;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Point;

/** Drags an edge from a border: to a location, out and back for a self-loop, or to free space for a new target. */
final class DrawEdgeGesture implements Gesture {
    private final Diagram start;
    private final Creation creation;
    private final LocationRef source;
    private final Rect box;

    /** Until the pointer has left the source, the drag may be an imprecise click, and makes no self-loop. */
    private boolean left;

    DrawEdgeGesture(Editor editor, LocationRef source) {
        this.source = source;
        start = editor.diagram();
        creation = new Creation(editor);
        box = start.bounds(source).orElseThrow();
    }

    @Override
    public Preview preview(Pointer pointer) {
        Edited unchanged = Edited.of(start.model());
        LocationRef target = EdgeAim.at(start, source.automaton(), pointer).orElse(null);
        left |= box.distance(pointer.at(), 0) > 2 * pointer.tolerance();
        if (target == null) {
            Snapping.Snap place = creation.placeTarget(source, pointer.at());
            List<Shape> overlay = new ArrayList<>(place.guides());
            overlay.add(Preview.ghost(place.box(), true));
            overlay.addAll(arrowTo(Preview.facing(place.box(), box.centre()), true));
            return new Preview(
                    unchanged,
                    overlay,
                    "Drop on a location, here for a new one, or back on the first for a self-loop.");
        } else if (target.equals(source) && !left) {
            return new Preview(unchanged, List.of(), "Drag away for an edge, or away and back for a self-loop.");
        }
        Rect end = start.bounds(target).orElseThrow();
        try {
            return new Preview(
                    Edges.add(start.model(), source, target),
                    List.of(Preview.target(end, true)),
                    "Drop to connect to " + target.in(start.model()).name() + ".");
        } catch (EditRefusedException refusal) {
            List<Shape> overlay = new ArrayList<>(arrowTo(pointer.at(), false));
            overlay.add(Preview.target(end, false));
            return new Preview(unchanged, overlay, refusal.reason());
        }
    }

    @Override
    public void drop(Pointer pointer) {
        LocationRef target = EdgeAim.at(start, source.automaton(), pointer).orElse(null);
        if (target == null) {
            creation.edgeToNewLocation(source, pointer.at());
        } else if (left || !target.equals(source)) {
            creation.edge(source, target);
        }
    }

    private List<Shape> arrowTo(Point tip, boolean allowed) {
        return Preview.arrow(Preview.facing(box, tip), tip, allowed);
    }
}
