package org.hcif.app.diagram;

import org.hcif.app.diagram.drawing.CompositionDrawing;
import org.hcif.app.diagram.text.Typesetter;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;
import org.jspecify.annotations.Nullable;

/** The drawing of one composition and its absolute origin, found by walking down the drawing of the whole. */
record Focus(CompositionDrawing root, Path path, CompositionDrawing drawing, Point origin) {
    /** Stops at the last composition on the way that exists. */
    static Focus on(Model model, Path wanted, Typesetter typesetter, @Nullable CompositionDrawing earlier) {
        CompositionDrawing root = CompositionDrawing.of(model.root(), false, typesetter, earlier);
        Focus focus = new Focus(root, Path.ROOT, root, Point.ZERO);
        Typesetter scoped = typesetter;
        for (int level = 0; level < wanted.length(); level++) {
            int step = wanted.step(level);
            Composition composition = focus.path.child(step).find(model.root());
            if (composition == null) {
                break;
            }
            scoped = scoped.inside(focus.path.in(model.root()));
            CompositionDrawing shown = focus.drawing.child(step);
            focus = new Focus(
                    root,
                    focus.path.child(step),
                    shown != null ? shown : CompositionDrawing.of(composition, false, scoped, null),
                    focus.origin.plus(focus.drawing.childOrigin(step)));
        }
        return focus;
    }
}
