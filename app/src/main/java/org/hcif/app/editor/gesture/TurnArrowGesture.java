package org.hcif.app.editor.gesture;

import java.util.List;
import org.hcif.app.canvas.Pointer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.document.edit.Geometry;
import org.hcif.app.editor.session.Editor;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Field;

/** Drags the arrow of {@code INIT} or {@code TERM} round its box. It snaps to the middle of each side. */
record TurnArrowGesture(Editor editor, Diagram start, LocationRef location, Field arrow) implements Gesture {
    private static final double PULL_DEGREES = 7;

    @Override
    public Preview preview(Pointer pointer) {
        double angle = start.angleAt(location, pointer.at());
        double square = 90 * Math.rint(angle / 90);
        boolean snaps = !Gesture.isFree(pointer) && Math.abs(angle - square) < PULL_DEGREES;
        double degrees = Math.floorMod(Math.round(snaps ? square : angle), 360);
        return new Preview(
                Edited.of(Geometry.turnArrow(start.model(), location, arrow, degrees), location),
                List.of(),
                "Drag the arrow round its box.");
    }

    @Override
    public void drop(Pointer pointer) {
        editor.attempt("Move arrow", model -> preview(pointer).state());
    }
}
