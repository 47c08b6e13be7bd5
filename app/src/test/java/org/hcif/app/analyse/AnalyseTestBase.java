package org.hcif.app.analyse;

import java.util.List;
import org.hcif.app.animator.RunTestBase;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.document.edit.Tree;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Point;

/** The real window, with ways to read and click the diagrams of the analyses. */
abstract class AnalyseTestBase extends RunTestBase {
    /** Locations by name and edges by action, sorted. */
    static List<String> marked(DiagramCanvas canvas, Mark mark) {
        return onUi(() -> canvas.marks().get(mark).stream()
                .map(spot -> name(canvas, spot.element()))
                .sorted()
                .toList());
    }

    static void awaitMarked(DiagramCanvas canvas, Mark mark, String... names) {
        waitUntil(mark + " is on " + List.of(names), () -> marked(canvas, mark).equals(List.of(names)));
    }

    private static String name(DiagramCanvas canvas, Element element) {
        Model model = canvas.diagram().model();
        return element instanceof Element.EdgeRef edge ? edge.in(model).label() : Field.NAME.textIn(model, element);
    }

    static List<String> locations(DiagramCanvas canvas) {
        return onUi(() -> ((Automaton) canvas.diagram().model().root())
                .locations().stream().map(Location::name).toList());
    }

    /** Clicks a location, or the label of an edge. */
    void clickOn(DiagramCanvas canvas, String name) {
        clickOn(onUi(() -> {
            stage().getScene().getRoot().applyCss();
            stage().getScene().getRoot().layout();
            Element element = Tree.elements(canvas.diagram().model()).stream()
                    .filter(candidate -> name(canvas, candidate).equals(name))
                    .findFirst()
                    .orElseThrow();
            canvas.reveal(element);
            Part part = element instanceof Element.EdgeRef ? Part.LABEL : Part.NAME;
            Point at = canvas.viewport()
                    .toScreen(
                            canvas.diagram().bounds(element, part).orElseThrow().centre());
            return canvas.localToScreen(at.x(), at.y());
        }));
    }
}
