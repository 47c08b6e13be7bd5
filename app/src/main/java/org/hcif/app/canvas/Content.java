package org.hcif.app.canvas;

import org.hcif.app.diagram.Diagram;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Palette;

/**
 * What the canvas shows, apart from marks.
 *
 * @param grid the distance between grid lines; 0 for none
 */
record Content(Diagram diagram, Viewport viewport, Palette palette, double grid, double width, double height) {
    Rect screen() {
        return new Rect(0, 0, width, height);
    }

    Content with(Viewport other) {
        return new Content(diagram, other, palette, grid, width, height);
    }

    /** Whether pixels painted for one stay right for the other, if moved and mended where the diagrams differ. */
    boolean sharesPixelsWith(Content other) {
        return viewport.zoom() == other.viewport.zoom()
                && palette == other.palette
                && grid == other.grid
                && width == other.width
                && height == other.height;
    }

    /** The diagram area whose items may touch some pixels, as strokes and slanted glyphs reach beyond their bounds. */
    Rect areaBehind(Rect pixels) {
        return viewport.toDiagram(pixels.grown(bleed()));
    }

    /** The whole pixels that items in a diagram area may touch. */
    Rect pixelsOver(Rect area) {
        return viewport.toScreen(area).grown(bleed()).roundedOut();
    }

    private double bleed() {
        return 2 + 3 * viewport.zoom();
    }
}
