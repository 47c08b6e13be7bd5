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
import org.hcif.app.editor.session.Editor;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Field;
import org.hcif.core.model.Point;

/** Drags the end {@code FROM} or {@code TO} of an edge to another location. */
record ReconnectGesture(Editor editor, Diagram start, EdgeRef edge, Field end) implements Gesture {
    private static final String NO_TARGET = "Both ends of an edge need a location.";

    @Override
    public Preview preview(Pointer pointer) {
        Edited unchanged = Edited.of(start.model(), edge);
        LocationRef target = EdgeAim.at(start, edge.automaton(), pointer).orElse(null);
        if (target == null) {
            return new Preview(unchanged, loose(pointer.at(), true), "Drop on a location.");
        }
        Rect box = start.bounds(target).orElseThrow();
        try {
            return new Preview(
                    Edited.of(Edges.reconnect(start.model(), edge, end, target), edge),
                    List.of(Preview.target(box, true)),
                    "Drop to attach to " + target.in(start.model()).name() + ".");
        } catch (EditRefusedException refusal) {
            List<Shape> overlay = new ArrayList<>(loose(pointer.at(), false));
            overlay.add(Preview.target(box, false));
            return new Preview(unchanged, overlay, refusal.reason());
        }
    }

    @Override
    public void drop(Pointer pointer) {
        EdgeAim.at(start, edge.automaton(), pointer)
                .ifPresentOrElse(
                        target -> editor.change("Reconnect edge", model -> Edges.reconnect(model, edge, end, target)),
                        () -> editor.notice().show(NO_TARGET));
    }

    private List<Shape> loose(Point at, boolean allowed) {
        List<Point> route = start.route(edge);
        return end == Field.TO
                ? Preview.arrow(route.get(0), at, allowed)
                : Preview.arrow(at, route.get(route.size() - 1), allowed);
    }
}
