package org.hcif.app.editor.text;

import javafx.scene.layout.Region;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.diagram.geometry.Rect;

/** Keeps a card below a text, or above it if there is no room, without sliding as the text grows. */
final class CardPosition {
    private static final double MARGIN = 6;
    private static final double GAP = 10;

    /** Room kept for a message to appear in the card. */
    private static final double RESERVE = 50;

    /** In diagram coordinates, once the card has been placed. */
    private double centre = Double.NaN;

    private boolean above;

    void place(Region card, Rect text, DiagramCanvas canvas) {
        Rect anchor = canvas.viewport().toScreen(text);
        double width = Math.ceil(Math.min(card.prefWidth(-1), canvas.getWidth() - 2 * MARGIN));
        double height = Math.ceil(card.prefHeight(width));
        if (Double.isNaN(centre)) {
            centre = text.centre().x();
            double below = canvas.getHeight() - anchor.bottom();
            above = below < GAP + height + RESERVE && anchor.y() > below;
        }
        double x = anchor.centre().x()
                + (centre - text.centre().x()) * canvas.viewport().zoom()
                - width / 2;
        double y = above ? anchor.y() - GAP - height : anchor.bottom() + GAP;
        card.resizeRelocate(
                within(x, canvas.getWidth() - width), within(y, canvas.getHeight() - height), width, height);
    }

    private static double within(double wanted, double room) {
        return Math.rint(Math.max(MARGIN, Math.min(room - MARGIN, wanted)));
    }
}
