package org.hcif.app.analyse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.canvas.Pointer;
import org.hcif.app.canvas.PointerHandler;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.core.model.Element;

/** Lets the user pick the locations and edges of a diagram that is only looked at: by a click, or with the keys. */
final class Picker implements PointerHandler {
    private final DiagramCanvas canvas;
    private final Consumer<Element> pointed;
    private final Consumer<Element> picked;
    private int cursor = -1;

    private Picker(DiagramCanvas canvas, Consumer<Element> pointed, Consumer<Element> picked) {
        this.canvas = canvas;
        this.pointed = pointed;
        this.picked = picked;
    }

    /** Hovering and the arrow keys call {@code pointed}; a click and Enter call {@code picked}. */
    static void install(DiagramCanvas canvas, Consumer<Element> pointed, Consumer<Element> picked) {
        Picker picker = new Picker(canvas, pointed, picked);
        canvas.setPointerHandler(picker);
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, picker::key);
    }

    @Override
    public void moved(Pointer pointer) {
        Element element = pointer.hit().element();
        boolean pickable = element instanceof Element.LocationRef || element instanceof Element.EdgeRef;
        canvas.mark(Mark.HOVERED, pickable ? List.of(element) : List.of());
        pointed.accept(element);
    }

    @Override
    public void exited() {
        canvas.mark(Mark.HOVERED, List.of());
        pointed.accept(new Element.ModelRef());
    }

    @Override
    public void clicked(Pointer pointer) {
        if (pointer.hit().element() instanceof Element.LocationRef location) {
            cursor = locations().indexOf(location);
        }
        picked.accept(pointer.hit().element());
    }

    private List<Element> locations() {
        List<Element> locations = new ArrayList<>();
        canvas.diagram()
                .model()
                .automata()
                .forEach((path, automaton) -> IntStream.range(
                                0, automaton.locations().size())
                        .forEach(i -> locations.add(new Element.LocationRef(path, i))));
        return locations;
    }

    private void key(KeyEvent event) {
        List<Element> locations = locations();
        int count = locations.size();
        KeyCode code = event.getCode();
        if (count == 0 || !(code.isArrowKey() || code == KeyCode.ENTER)) {
            return;
        }
        event.consume();
        int stride = code == KeyCode.ENTER ? 0 : code == KeyCode.LEFT || code == KeyCode.UP ? -1 : 1;
        cursor = Math.floorMod(cursor < 0 ? 0 : cursor + stride, count);
        Element location = locations.get(cursor);
        canvas.mark(Mark.HOVERED, List.of(location));
        canvas.reveal(location);
        (stride == 0 ? picked : pointed).accept(location);
    }
}
