package org.hcif.app.canvas;

import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.hcif.app.diagram.Detail;
import org.hcif.app.diagram.drawing.Item;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.core.model.Point;

/** One rectangle of the painted diagram, on a canvas of its own. */
final class Tile {
    private static final double CLOSEST_GRID_LINES = 14;

    private final Canvas canvas = new Canvas();

    Canvas node() {
        return canvas;
    }

    /** In the control's pixels. */
    Rect place() {
        return new Rect(canvas.getLayoutX(), canvas.getLayoutY(), canvas.getWidth(), canvas.getHeight());
    }

    void setPlace(Rect place) {
        canvas.setLayoutX(place.x());
        canvas.setLayoutY(place.y());
        canvas.setWidth(place.width());
        canvas.setHeight(place.height());
    }

    void paint(Content content, List<Item> items) {
        paint(own(content), items, new Rect(0, 0, canvas.getWidth(), canvas.getHeight()));
    }

    /** Paints again what lies over an area of the diagram, if anything does. */
    void mend(Content content, List<Item> items, Rect area) {
        Content own = own(content);
        Rect whole = new Rect(0, 0, canvas.getWidth(), canvas.getHeight());
        Rect damaged = own.pixelsOver(area);
        if (damaged.intersects(whole)) {
            Rect pixels = damaged.within(whole);
            GraphicsContext graphics = canvas.getGraphicsContext2D();
            graphics.save();
            graphics.beginPath();
            graphics.rect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
            graphics.clip();
            paint(own, items, pixels);
            graphics.restore();
        }
    }

    /** The content as seen from this tile's corner. */
    private Content own(Content content) {
        return content.with(content.viewport().panned(-canvas.getLayoutX(), -canvas.getLayoutY()));
    }

    private void paint(Content content, List<Item> items, Rect pixels) {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setFill(FxSurface.colour(Ink.PAPER, content.palette()));
        graphics.fillRect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
        if (content.grid() > 0) {
            paintGrid(content, pixels);
        }
        double zoom = content.viewport().zoom();
        FxSurface surface = new FxSurface(graphics, content.palette(), content.viewport(), zoom);
        Rect area = content.areaBehind(pixels);
        for (Item item : items) {
            if (item.reach().intersects(area)) {
                surface.setOffset(item.offset());
                for (Shape shape : Detail.of(item.piece(), zoom)) {
                    shape.paint(surface);
                }
            }
        }
    }

    private void paintGrid(Content content, Rect pixels) {
        double step = content.grid() * content.viewport().zoom();
        while (step < CLOSEST_GRID_LINES) {
            step *= 2;
        }
        Point origin = content.viewport().toScreen(Point.ZERO);
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setFill(FxSurface.colour(Ink.GRID, content.palette()));
        for (int i = 0; i <= pixels.width() / step + 1; i++) {
            graphics.fillRect(line(origin.x(), step, pixels.x(), i), pixels.y(), 1, pixels.height());
        }
        for (int i = 0; i <= pixels.height() / step + 1; i++) {
            graphics.fillRect(pixels.x(), line(origin.y(), step, pixels.y(), i), pixels.width(), 1);
        }
    }

    private static double line(double origin, double step, double from, int index) {
        return Math.floor(origin + (Math.floor((from - origin) / step) + index) * step + 1e-6);
    }
}
