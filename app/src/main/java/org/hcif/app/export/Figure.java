package org.hcif.app.export;

import java.util.List;
import java.util.function.Consumer;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.marks.MarkShapes;
import org.hcif.app.diagram.marks.Marks;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.app.diagram.paint.Surface;
import org.hcif.core.model.Point;

/** A diagram, or the substructure that it is focused on, with marks such as the state of a run. */
public record Figure(Diagram diagram, Marks marks, Palette palette) {
    /** The page, in diagram coordinates. */
    Rect bounds() {
        return markShapes().stream()
                .map(shape -> shape.bounds().grown(6))
                .reduce(diagram.bounds(), Rect::union)
                .roundedOut();
    }

    List<Shape> markShapes() {
        return MarkShapes.of(diagram, marks);
    }

    /** Paints with the page's top left corner at the origin. */
    void paint(Surface surface) {
        Point offset = bounds().topLeft().times(-1);
        Consumer<Shape> painter = shape -> shape.moved(offset).paint(surface);
        diagram.items().forEach(item -> item.shapes().forEach(painter));
        markShapes().forEach(painter);
    }
}
