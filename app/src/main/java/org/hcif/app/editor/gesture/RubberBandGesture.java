package org.hcif.app.editor.gesture;

import java.util.ArrayList;
import java.util.List;
import org.hcif.app.canvas.Pointer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.app.diagram.paint.Style;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.document.edit.Elements;
import org.hcif.app.editor.session.Editor;
import org.hcif.core.model.Element;
import org.hcif.core.model.Point;

/** Selects what lies wholly inside a dragged rectangle, besides what is {@code kept}. */
record RubberBandGesture(Editor editor, Diagram start, Point from, List<Element> kept) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        Rect band = Rect.spanning(from, pointer.at());
        List<Element> selection = new ArrayList<>(kept);
        selection.addAll(Elements.outermost(start.within(band)));
        return new Preview(
                new Edited(start.model(), selection),
                List.of(Shape.box(band, 0, Style.stroke(Ink.ACCENT, 1).filled(Ink.ACCENT_WASH))),
                "To move the view instead, scroll, or drag with Space held.");
    }

    @Override
    public void drop(Pointer pointer) {
        editor.document().select(preview(pointer).state().selection());
    }
}
