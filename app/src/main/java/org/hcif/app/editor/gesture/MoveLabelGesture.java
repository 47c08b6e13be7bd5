package org.hcif.app.editor.gesture;

import java.util.List;
import org.hcif.app.canvas.Pointer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.app.diagram.paint.Style;
import org.hcif.app.document.edit.Edges;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.editor.session.Editor;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Point;

/** Drags an edge's label, which lands exactly where it is dropped. */
record MoveLabelGesture(Editor editor, Diagram start, EdgeRef edge, Point from) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        Rect label =
                start.bounds(edge, Part.LABEL).orElseThrow().moved(pointer.at().minus(from));
        Point middle = start.edgeMiddle(edge);
        Shape leash = Shape.line(
                List.of(middle, label.nearest(middle)),
                Style.stroke(Ink.ACCENT, 1).dashed(3));
        return new Preview(
                Edited.of(Edges.placeLabel(start.model(), edge, label.centre().minus(middle)), edge),
                List.of(leash),
                "The label keeps this distance from the middle of its edge.");
    }

    @Override
    public void drop(Pointer pointer) {
        editor.attempt("Move label", model -> preview(pointer).state());
    }
}
