package org.hcif.app.canvas;

import java.util.List;
import javafx.scene.canvas.Canvas;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Palette;
import org.hcif.app.diagram.paint.Shape;

/** Paints shapes outside the diagram, in its inks and fonts. */
public final class ShapeCanvas extends Canvas {
    public ShapeCanvas() {
        setManaged(false);
        setMouseTransparent(true);
    }

    /** Takes a size in pixels, and replaces the picture. */
    public void paint(List<Shape> shapes, Palette palette, Viewport viewport, double width, double height) {
        setWidth(Math.ceil(width));
        setHeight(Math.ceil(height));
        getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
        Rect visible = viewport.toDiagram(new Rect(0, 0, width, height)).grown(2);
        FxSurface surface = new FxSurface(getGraphicsContext2D(), palette, viewport, 1);
        shapes.stream().filter(shape -> shape.bounds().intersects(visible)).forEach(shape -> shape.paint(surface));
    }
}
