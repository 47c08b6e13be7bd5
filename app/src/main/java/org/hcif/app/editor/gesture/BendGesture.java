package org.hcif.app.editor.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hcif.app.canvas.Pointer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.Hit;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.document.edit.Edges;
import org.hcif.app.document.edit.Edited;
import org.hcif.app.document.edit.ElementNames;
import org.hcif.app.document.edit.Tree;
import org.hcif.app.editor.session.Editor;
import org.hcif.app.editor.session.Snapping;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Model;
import org.hcif.core.model.Point;

/** Drags one bend of an edge, or pulls a new one out of its line. */
final class BendGesture implements Gesture {
    private final Editor editor;
    private final Model start;
    private final EdgeRef edge;
    private final int index;
    private final boolean isNew;
    private final Point origin;
    private final Snapping snapping;

    BendGesture(Editor editor, Hit hit) {
        this.editor = editor;
        start = editor.model();
        edge = (EdgeRef) hit.element();
        index = hit.index();
        isNew = hit.part() != Part.BEND;
        origin = editor.diagram().origin(edge.automaton());
        snapping =
                new Snapping(snapPoints(editor.diagram()), editor.gridProperty().get());
    }

    /** The centres of the two ends, and the other bends. */
    private List<Rect> snapPoints(Diagram diagram) {
        Edge drawn = edge.in(start);
        Automaton automaton = Tree.automaton(start, edge.automaton());
        List<Point> points =
                new ArrayList<>(drawn.bends().stream().map(origin::plus).toList());
        if (!isNew) {
            points.remove(index);
        }
        Stream.of(drawn.from(), drawn.to())
                .flatMap(end ->
                        diagram
                                .bounds(new LocationRef(edge.automaton(), ElementNames.indexOf(automaton, end)))
                                .stream())
                .forEach(box -> points.add(box.centre()));
        return points.stream().map(point -> Rect.around(point, 0, 0)).toList();
    }

    @Override
    public Preview preview(Pointer pointer) {
        Snapping.Snap snap = snapping.snap(Rect.around(pointer.at(), 0, 0), Gesture.pull(pointer));
        Point at = snap.box().topLeft().minus(origin);
        Model bent = isNew ? Edges.addBend(start, edge, index, at) : Edges.moveBend(start, edge, index, at);
        return new Preview(Edited.of(bent, edge), snap.guides(), "A double-click on a bend removes it.");
    }

    @Override
    public void drop(Pointer pointer) {
        editor.attempt(
                isNew ? "Add bend" : "Move bend", model -> preview(pointer).state());
    }
}
