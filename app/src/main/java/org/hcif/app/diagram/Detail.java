package org.hcif.app.diagram;

import java.util.ArrayList;
import java.util.List;
import org.hcif.app.diagram.drawing.Piece;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.paint.Shape;
import org.hcif.core.model.Point;

/** The level of detail: zoomed out, predicates give way to names, which grow to stay readable. */
public final class Detail {
    /** Below this zoom, only names are written. */
    public static final double NAMES_ONLY = 0.45;
    /** Below this zoom, arrowheads and round corners would be smaller than two pixels. */
    private static final double OUTLINES_ONLY = 0.18;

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
        List<Shape> shapes = new ArrayList<>(2);
        for (Shape shape : piece.shapes()) {
            if (!(shape instanceof Shape.Text)) {
                shapes.add(zoom < OUTLINES_ONLY ? outline(shape) : shape);
            }
        }
        return shapes;
    }

    private static Shape outline(Shape shape) {
        if (shape instanceof Shape.Box box) {
            return Shape.box(box.bounds(), 0, box.style());
        }
        return shape instanceof Shape.Arrow arrow ? Shape.line(arrow.path().polyline(), arrow.style()) : shape;
    }

    private static List<Shape> enlarged(Piece piece, Rect room, double zoom) {
        Rect text = piece.bounds();
        double size = ((Shape.Text) piece.shapes().get(0)).line().size() * zoom;
        double fitting = Math.min(room.width() / Math.max(1, text.width()), room.height() / text.height());
        // Whole and half pixel sizes keep the number of fonts small.
        double pixels = Math.floor(2 * Math.min(WANTED_PIXELS, fitting * size)) / 2;
        if (pixels < LEAST_PIXELS) {
            return List.of();
        }
        double scale = pixels / size;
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
