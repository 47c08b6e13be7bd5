package org.hcif.app.diagram.paint;

import java.util.List;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Spline;
import org.hcif.app.diagram.text.Run;
import org.hcif.app.diagram.text.TextLine;
import org.hcif.core.model.Point;

/** What shapes are painted on: the screen, or a page of some format. */
public interface Surface {
    void box(Rect rect, double radius, Style style);

    void polygon(List<Point> points, boolean closed, Style style);

    void curve(Spline spline, Style style);

    /** Paints a line whose baseline starts at (x, y). */
    default void line(TextLine line, double x, double y, Ink ink) {
        for (Run run : line.runs()) {
            glyphs(run, x + run.x(), y + run.y(), ink.toned(run.tone()));
        }
    }

    /** Paints a run whose baseline starts at (x, y). */
    void glyphs(Run run, double x, double y, Ink ink);
}
