package org.hcif.app.editor.gesture;

import java.util.List;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.app.diagram.paint.Style;
import org.hcif.app.document.edit.Edited;
import org.hcif.core.model.Point;

/** What the canvas and the status bar show during a drag. */
record Preview(Edited state, List<Shape> overlay, String hint) {
    private static final double RADIUS = 11;

    /** Outlines the element that a drop would attach to, or that refuses it. */
    static Shape target(Rect box, boolean allowed) {
        Style style = allowed
                ? Style.stroke(Ink.ACCENT, 2).filled(Ink.ACCENT_WASH)
                : Style.stroke(Ink.FAULT, 2).dashed();
        return Shape.box(box.grown(3), RADIUS + 3, style);
    }

    /** A box that is not there yet. */
    static Shape ghost(Rect box, boolean allowed) {
        return Shape.box(box, RADIUS, Style.stroke(ink(allowed), 1.5).dashed());
    }

    /** An edge that is not there yet. */
    static List<Shape> arrow(Point from, Point to, boolean allowed) {
        return from.distance(to) < 1 ? List.of() : Shape.arrow(List.of(from, to), Style.stroke(ink(allowed), 1.5));
    }

    /** The point of a box's outline that faces another point. */
    static Point facing(Rect box, Point other) {
        return box.border(other.minus(box.centre()));
    }

    private static Ink ink(boolean allowed) {
        return allowed ? Ink.ACCENT : Ink.FAULT;
    }
}
