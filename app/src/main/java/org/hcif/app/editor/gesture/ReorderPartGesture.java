package org.hcif.app.editor.gesture;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hcif.app.canvas.Pointer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.document.edit.Parts;
import org.hcif.app.editor.session.Editor;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Path;

/** Drags a parallel part by its name to the place of another. */
record ReorderPartGesture(Editor editor, Diagram start, Path part) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        return new Preview(
                Edited.of(start.model(), new CompositionRef(part)),
                List.of(Preview.target(region(index(pointer)).grown(-6), true)),
                "Drop on another part to take its place.");
    }

    @Override
    public void drop(Pointer pointer) {
        editor.attempt("Reorder parts", model -> Parts.reorder(model, part, index(pointer)));
    }

    private int index(Pointer pointer) {
        return IntStream.range(0, Parts.count(start.model(), part))
                .boxed()
                .min(Comparator.comparingDouble(i -> region(i).distance(pointer.at(), 0)))
                .orElseThrow();
    }

    private Rect region(int index) {
        return start.region(part.parent().child(index)).orElseThrow();
    }
}
