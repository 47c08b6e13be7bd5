package org.hcif.app.diagram;

import java.util.ArrayList;
import java.util.List;
import org.hcif.app.diagram.text.Typesetter;
import org.hcif.core.model.Point;

/** The level of detail: zoomed out, predicates give way to names, which grow to stay readable. */
public final class Detail {
    /** Below this zoom, only names are written. */
    public static final double NAMES_ONLY = 0.45;

    private static final double WANTED_PIXELS = 11;
    private static final double LEAST_PIXELS = 5;

    private Detail() {}

    /** What to paint of a piece at a zoom. */
    public static List<Shape> of(Piece piece, double zoom) {
        if (zoom >= NAMES_ONLY) {
            return piece.shapes();
        }
        Rect room = piece.room();
        if (room != null) {
            return enlarged(piece, room, zoom);
        }
        boolean allText = piece.part() == Part.INTERIOR || (piece.part().isText() && piece.part() != Part.NOTE);
        return allText
                ? List.of()
                : piece.shapes().get(piece.shapes().size() - 1) instanceof Shape.Text
                        ? piece.shapes().subList(0, 1)
                        : piece.shapes();
    }

    private static List<Shape> enlarged(Piece piece, Rect room, double zoom) {
        Rect text = piece.bounds();
        double scale = Math.min(
                WANTED_PIXELS / (Typesetter.SIZE * zoom),
                Math.min(room.width() / Math.max(1, text.width()), room.height() / text.height()));
        if (scale * Typesetter.SIZE * zoom < LEAST_PIXELS) {
            return List.of();
        }
        List<Shape> shapes = new ArrayList<>();
        double top = room.centre().y() - scale * text.height() / 2;
        for (Shape shape : piece.shapes()) {
            Shape.Text line = (Shape.Text) shape;
            Point anchor = new Point(
                    line.centred() ? room.centre().x() : room.x(),
                    top + scale * (line.anchor().y() - text.y()));
            shapes.add(new Shape.Text(line.line().scaled(scale), anchor, line.centred(), line.ink()));
        }
        return shapes;
    }
}
