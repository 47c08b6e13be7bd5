package org.hcif.app.canvas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.Ink;
import org.hcif.app.diagram.Look;
import org.hcif.app.diagram.MarkShapes;
import org.hcif.app.diagram.Marks;
import org.hcif.app.diagram.Part;
import org.hcif.app.diagram.Rect;
import org.hcif.app.diagram.Shape;
import org.hcif.app.diagram.Spot;
import org.hcif.app.diagram.Style;
import org.hcif.core.model.Element;
import org.jspecify.annotations.Nullable;

/** The layer over the diagram, for what changes often: marks, tokens and the feedback of gestures. */
final class LiveLayer {
    private final Canvas canvas = new Canvas();
    private @Nullable Diagram markedDiagram;
    private Marks marks = Marks.NONE;
    private List<Shape> markShapes = List.of();
    private List<Shape> overlay = List.of();
    private List<Spot> tokenPaths = List.of();
    private double tokenProgress;

    Canvas node() {
        return canvas;
    }

    Marks marks() {
        return marks;
    }

    void setMarks(Marks newMarks) {
        marks = newMarks;
        markedDiagram = null;
    }

    void setOverlay(List<Shape> shapes) {
        overlay = List.copyOf(shapes);
    }

    void setTokens(Collection<Spot> paths, double progress) {
        tokenPaths = List.copyOf(paths);
        tokenProgress = progress;
    }

    void show(Diagram diagram, Viewport viewport, Look look, double width, double height) {
        if (!diagram.equals(markedDiagram)) {
            markShapes = MarkShapes.of(diagram, marks);
            markedDiagram = diagram;
        }
        canvas.setWidth(width);
        canvas.setHeight(height);
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, width, height);
        Rect area = viewport.toDiagram(new Rect(0, 0, width, height)).grown(20);
        // Marks keep some weight when the view is zoomed out, so that the state still shows.
        paint(markShapes, area, new FxSurface(graphics, look, viewport, Math.max(0.6, viewport.zoom())));
        paint(tokens(diagram, viewport.zoom()), area, new FxSurface(graphics, look, viewport, 1));
        paint(overlay, area, new FxSurface(graphics, look, viewport, 1));
    }

    private static void paint(List<Shape> shapes, Rect area, FxSurface surface) {
        for (Shape shape : shapes) {
            if (shape.bounds().intersects(area)) {
                shape.paint(surface);
            }
        }
    }

    private List<Shape> tokens(Diagram diagram, double zoom) {
        List<Shape> shapes = new ArrayList<>();
        double radius = Math.max(6.5, 5 / zoom);
        for (Spot spot : tokenPaths) {
            Part line = spot.element() instanceof Element.EdgeRef
                    ? Part.SEGMENT
                    : spot.part() == Part.TERM_ARROW ? Part.TERM_ARROW : Part.INIT_ARROW;
            diagram.item(spot.element(), line)
                    .map(item -> item.route().at(tokenProgress))
                    .ifPresent(at -> {
                        shapes.add(Shape.dot(at, 1.8 * radius, Style.fill(Ink.TAKEN_WASH)));
                        shapes.add(Shape.dot(
                                at, radius, Style.stroke(Ink.PAPER, 1.5).filled(Ink.TAKEN)));
                    });
        }
        return shapes;
    }
}
