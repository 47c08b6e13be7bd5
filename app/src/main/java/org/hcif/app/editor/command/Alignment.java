package org.hcif.app.editor.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.document.edit.Geometry;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.model.Point;

/** Lines up and spaces out boxes along one axis. */
record Alignment(Point axis) {
    static final Alignment ACROSS = new Alignment(new Point(1, 0));
    static final Alignment DOWN = new Alignment(new Point(0, 1));

    /** @param fraction 0 for the left or top sides, 0.5 for the centres, 1 for the right or bottom sides */
    Model align(Diagram diagram, List<Element> shown, double fraction) {
        Rect all = shown.stream().map(e -> box(diagram, e)).reduce(Rect::union).orElseThrow();
        Model model = diagram.model();
        for (Element element : shown) {
            model = moved(model, element, at(all, fraction) - at(box(diagram, element), fraction));
        }
        return model;
    }

    /** Makes the gaps equal. The first box and the last stay. */
    Model distribute(Diagram diagram, List<Element> shown) {
        List<Element> sorted = new ArrayList<>(shown);
        sorted.sort(Comparator.comparingDouble(element -> at(box(diagram, element), 0.5)));
        double position = at(box(diagram, sorted.get(0)), 0);
        double span = at(box(diagram, sorted.get(sorted.size() - 1)), 1) - position;
        double gap =
                (span - sorted.stream().mapToDouble(e -> size(box(diagram, e))).sum()) / (sorted.size() - 1);
        Model model = diagram.model();
        for (Element element : sorted) {
            Rect box = box(diagram, element);
            model = moved(model, element, Math.rint(position - at(box, 0)));
            position += size(box) + gap;
        }
        return model;
    }

    private Model moved(Model model, Element element, double distance) {
        return distance == 0 ? model : Geometry.move(model, List.of(element), axis.times(distance));
    }

    private double at(Rect box, double fraction) {
        return box.topLeft().dot(axis) + fraction * size(box);
    }

    private double size(Rect box) {
        return new Point(box.width(), box.height()).dot(axis);
    }

    private static Rect box(Diagram diagram, Element element) {
        return diagram.bounds(element).orElseThrow();
    }
}
