package org.hcif.app.diagram.paint;

import org.jspecify.annotations.Nullable;

/**
 * How an outline is stroked and filled.
 *
 * @param dash the length of each dash and each gap; 0 for a solid line
 */
public record Style(
        @Nullable Ink stroke,
        double width,
        double dash,
        @Nullable Ink fill) {
    public static Style stroke(Ink ink, double width) {
        return new Style(ink, width, 0, null);
    }

    public static Style fill(Ink ink) {
        return new Style(null, 0, 0, ink);
    }

    public Style dashed() {
        return dashed(5);
    }

    public Style dashed(double length) {
        return new Style(stroke, width, length, fill);
    }

    public Style filled(Ink ink) {
        return new Style(stroke, width, dash, ink);
    }
}
