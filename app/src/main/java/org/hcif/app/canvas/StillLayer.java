package org.hcif.app.canvas;

import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import org.hcif.app.diagram.Detail;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.Ink;
import org.hcif.app.diagram.Item;
import org.hcif.app.diagram.Look;
import org.hcif.app.diagram.Rect;
import org.hcif.app.diagram.Shape;
import org.jspecify.annotations.Nullable;

/** The layer with the diagram itself. After an edit it repaints only what looks different. */
final class StillLayer {
    /** All that the layer shows. */
    record Content(Diagram diagram, Viewport viewport, Look look, double grid, double width, double height) {
        Content withDiagram(Diagram other) {
            return new Content(other, viewport, look, grid, width, height);
        }
    }

    private final Canvas canvas = new Canvas();
    private @Nullable Content painted;

    Canvas node() {
        return canvas;
    }

    void show(Content content) {
        Content old = painted;
        painted = content;
        if (old == null || !old.withDiagram(content.diagram()).equals(content)) {
            canvas.setWidth(content.width());
            canvas.setHeight(content.height());
            paint(content, new Rect(0, 0, content.width(), content.height()));
        } else if (!old.diagram().equals(content.diagram())) {
            for (Rect area :
                    Damage.between(old.diagram().items(), content.diagram().items())) {
                repaint(content, content.viewport().toScreen(area).grown(bleed(content)));
            }
        }
    }

    /** How far strokes and slanted glyphs reach beyond an item's bounds, in pixels. */
    private static double bleed(Content content) {
        return 2 + 3 * content.viewport().zoom();
    }

    private void repaint(Content content, Rect area) {
        Rect pixels = Rect.sides(
                Math.max(0, Math.floor(area.x())),
                Math.max(0, Math.floor(area.y())),
                Math.min(content.width(), Math.ceil(area.right())),
                Math.min(content.height(), Math.ceil(area.bottom())));
        if (pixels.width() <= 0 || pixels.height() <= 0) {
            return;
        }
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.save();
        graphics.beginPath();
        graphics.rect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
        graphics.clip();
        paint(content, pixels);
        graphics.restore();
    }

    private void paint(Content content, Rect pixels) {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setFill(FxSurface.colour(Ink.PAPER, content.look()));
        graphics.fillRect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
        paintGrid(content, pixels);
        double zoom = content.viewport().zoom();
        FxSurface surface = new FxSurface(graphics, content.look(), content.viewport(), zoom);
        Rect area = content.viewport().toDiagram(pixels.grown(bleed(content)));
        for (Item item : content.diagram().items()) {
            if (Damage.reach(item).intersects(area)) {
                List<Shape> shapes = Detail.of(item.piece(), zoom);
                surface.setOffset(item.offset());
                shapes.forEach(shape -> shape.paint(surface));
            }
        }
    }

    private void paintGrid(Content content, Rect pixels) {
        Viewport viewport = content.viewport();
        double step = content.grid() * viewport.zoom();
        if (step <= 0) {
            return;
        }
        while (step < 14) {
            step *= 2;
        }
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setFill(FxSurface.colour(Ink.GRID, content.look()));
        for (long i = (long) Math.floor((pixels.x() - viewport.x()) / step);
                viewport.x() + i * step < pixels.right();
                i++) {
            graphics.fillRect(Math.floor(viewport.x() + i * step), pixels.y(), 1, pixels.height());
        }
        for (long i = (long) Math.floor((pixels.y() - viewport.y()) / step);
                viewport.y() + i * step < pixels.bottom();
                i++) {
            graphics.fillRect(pixels.x(), Math.floor(viewport.y() + i * step), pixels.width(), 1);
        }
    }
}
