package org.hcif.app.diagram.drawing;

import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.geometry.Route;
import org.hcif.app.diagram.text.TextBlock;
import org.hcif.app.diagram.text.Typesetter;
import org.hcif.core.model.Edge;

/** An edge's label, which wraps more tightly where its boxes are too close together for it. */
public record EdgeLabel(Edge edge, Typesetter typesetter) {
    private static final double[] WIDTHS = {270, 180, 120, 70};

    /** The label when nothing limits its width. */
    public TextBlock widest() {
        return typesetter.edgeLabel(edge, WIDTHS[0]);
    }

    public TextBlock narrowest() {
        return typesetter.edgeLabel(edge, WIDTHS[WIDTHS.length - 1]);
    }

    /**
     * The widest wrapping that covers least of the edge's boxes. It is judged at the default position, even if the
     * label has been moved.
     */
    public TextBlock along(Route route, Rect source, Rect target) {
        TextBlock best = widest();
        double least = covered(route, best, source, target);
        for (int i = 1; i < WIDTHS.length && least > 0; i++) {
            TextBlock narrower = typesetter.edgeLabel(edge, WIDTHS[i]);
            double covered = covered(route, narrower, source, target);
            if (covered < least) {
                best = narrower;
                least = covered;
            }
        }
        return best;
    }

    private static double covered(Route route, TextBlock text, Rect source, Rect target) {
        Rect place = Routes.usualLabel(route, text).grown(3);
        Rect first = place.within(source);
        Rect second = place.within(target);
        return first.width() * first.height() + second.width() * second.height();
    }
}
