package org.hcif.app.editor.gesture;

import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.Hit;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.document.edit.Edges;
import org.hcif.app.document.edit.Geometry;
import org.hcif.app.editor.session.Creation;
import org.hcif.app.editor.session.Editor;
import org.hcif.app.editor.text.TextSlot;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Point;

/** Draws a location in empty space, unfolds a folded one, removes a bend, and edits the text of anything else. */
final class DoubleClick {
    private DoubleClick() {}

    static void on(Editor editor, Hit hit, Point at) {
        switch (hit.part()) {
            case REGION -> draw(editor, at);
            case INTERIOR -> inside(editor, (LocationRef) hit.element(), at);
            case BEND ->
                editor.change("Remove bend", model -> Edges.removeBend(model, (EdgeRef) hit.element(), hit.index()));
            default -> editor.text().edit(TextSlot.of(editor.model(), hit.element(), hit.part()));
        }
    }

    private static void inside(Editor editor, LocationRef location, Point at) {
        Diagram diagram = editor.diagram();
        Rect region = diagram.region(location.sub()).orElse(null);
        if (Geometry.isFolded(location.in(editor.model()))) {
            editor.change("Unfold", model -> Geometry.fold(model, location, false));
        } else if (region == null) {
            new Creation(editor).locationInside(location);
        } else if (region.contains(at)) {
            draw(editor, at);
        } else {
            editor.text().edit(TextSlot.of(editor.model(), location, Part.TCP));
        }
    }

    private static void draw(Editor editor, Point at) {
        new Creation(editor).location(editor.diagram().automatonAt(at, path -> true), at);
    }
}
