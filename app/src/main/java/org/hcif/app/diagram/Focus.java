package org.hcif.app.diagram;

import org.hcif.app.diagram.text.Typesetter;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;
import org.jspecify.annotations.Nullable;

/** The drawing of one composition and its absolute origin, found by walking down the drawing of the whole. */
record Focus(CompositionDrawing root, Path path, CompositionDrawing drawing, Point origin) {
    /** Stops at the last composition on the way that exists. */
    static Focus on(Model model, Path wanted, Typesetter typesetter, @Nullable CompositionDrawing earlier) {
        CompositionDrawing root = CompositionDrawing.of(model.root(), false, typesetter, earlier);
        Focus focus = new Focus(root, Path.ROOT, root, Point.ZERO);
        Composition composition = model.root();
        for (int level = 0; level < wanted.length(); level++) {
            int step = wanted.step(level);
            composition = child(composition, step);
            if (composition == null) {
                break;
            }
            CompositionDrawing shown = focus.drawing.child(step);
            focus = new Focus(
                    root,
                    focus.path.child(step),
                    shown != null ? shown : CompositionDrawing.of(composition, false, typesetter, null),
                    focus.origin.plus(focus.drawing.childOrigin(step)));
        }
        return focus;
    }

    /** The composition at an address, if there is one. */
    static @Nullable Composition find(Composition root, Path path) {
        Composition current = root;
        for (int level = 0; level < path.length() && current != null; level++) {
            current = child(current, path.step(level));
        }
        return current;
    }

    private static @Nullable Composition child(Composition composition, int index) {
        if (composition instanceof Automaton automaton) {
            return index < automaton.locations().size()
                    ? automaton.locations().get(index).sub()
                    : null;
        }
        Parallel parallel = (Parallel) composition;
        return index < parallel.parts().size() ? parallel.parts().get(index) : null;
    }

    /** The composition that an element is, or belongs to. */
    static @Nullable Path compositionOf(Element element) {
        if (element instanceof Element.LocationRef location) {
            return location.automaton();
        } else if (element instanceof Element.EdgeRef edge) {
            return edge.automaton();
        } else if (element instanceof Element.NoteRef note) {
            return note.automaton();
        }
        return element instanceof Element.CompositionRef composition ? composition.path() : null;
    }
}
