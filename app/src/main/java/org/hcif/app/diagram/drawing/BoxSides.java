package org.hcif.app.diagram.drawing;

import org.hcif.app.diagram.geometry.Rect;
import org.hcif.core.model.Point;

/** How crowded each side and corner of a box is, to find room for self-loops and arrows that nobody has placed. */
final class BoxSides {
    static final int[] FOR_INIT = {4, 6, 2, 0, 5, 3, 7, 1};
    static final int[] FOR_TERM = {0, 2, 6, 4, 1, 7, 3, 5};
    static final int[] FOR_LOOP = {6, 2, 0, 4, 7, 5, 1, 3};

    private final Rect box;
    /** Clockwise from the right side; the odd ones are corners. */
    private final int[] uses = new int[8];

    /** A place on the border, and how many things were there before. */
    record Slot(double angle, int earlier) {}

    BoxSides(Rect box) {
        this.box = box;
    }

    void use(Point onBorder) {
        double dx = (onBorder.x() - box.x()) / box.width() - 0.5;
        double dy = (onBorder.y() - box.y()) / box.height() - 0.5;
        boolean level = Math.abs(dx) > Math.abs(dy);
        uses[level ? (dx > 0 ? 0 : 4) : (dy > 0 ? 2 : 6)]++;
    }

    void use(double angle) {
        use(box.border(Point.direction(angle)));
    }

    /** Takes the first of the least used places. */
    Slot take(int[] preference) {
        int best = preference[0];
        for (int side : preference) {
            if (uses[side] < uses[best]) {
                best = side;
            }
        }
        double angle = 45.0 * best;
        if (best % 2 == 1) {
            Point diagonal = Point.direction(angle);
            Point corner = new Point(diagonal.x() * box.width(), diagonal.y() * box.height());
            angle = Routes.angle(box, box.centre().plus(corner));
        }
        return new Slot(angle, uses[best]++);
    }
}
