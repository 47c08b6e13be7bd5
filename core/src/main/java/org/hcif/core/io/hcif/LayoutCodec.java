package org.hcif.core.io.hcif;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.model.EdgeGeometry;
import org.hcif.core.model.LocationGeometry;
import org.hcif.core.model.Note;
import org.hcif.core.model.Point;
import org.jspecify.annotations.Nullable;

/** Reads and writes the keys {@code layout} and {@code notes}. */
final class LayoutCodec {
    private LayoutCodec() {}

    static @Nullable LocationGeometry readLocation(@Nullable Json layout) throws ModelFileException {
        if (layout == null) {
            return null;
        }
        layout.asObject();
        return new LocationGeometry(
                layout.number("x", 0),
                layout.number("y", 0),
                layout.number("width", 0),
                layout.number("height", 0),
                layout.flag("folded"),
                layout.number("initAngle"),
                layout.number("termAngle"));
    }

    static @Nullable JsonObject write(@Nullable LocationGeometry geometry) {
        if (geometry == null) {
            return null;
        }
        return JsonObject.inline()
                .put("x", geometry.x())
                .put("y", geometry.y())
                .put("width", geometry.width() == 0 ? null : geometry.width())
                .put("height", geometry.height() == 0 ? null : geometry.height())
                .put("folded", geometry.folded() ? true : null)
                .put("initAngle", geometry.initAngle())
                .put("termAngle", geometry.termAngle());
    }

    static @Nullable EdgeGeometry readEdge(@Nullable Json layout) throws ModelFileException {
        if (layout == null) {
            return null;
        }
        List<Point> bends = new ArrayList<>();
        for (Json bend : layout.asObject().list("bends")) {
            bends.add(point(bend));
        }
        Json label = layout.get("label");
        return new EdgeGeometry(bends, label == null ? null : point(label));
    }

    static @Nullable JsonObject write(@Nullable EdgeGeometry geometry) {
        if (geometry == null) {
            return null;
        }
        return JsonObject.inline()
                .putUnlessEmpty(
                        "bends",
                        geometry.bends().stream().map(LayoutCodec::pair).toList())
                .put("label", geometry.label() == null ? null : pair(geometry.label()));
    }

    static Note readNote(Json note) throws ModelFileException {
        return new Note(note.asObject().text("text"), new Point(note.number("x", 0), note.number("y", 0)));
    }

    static JsonObject write(Note note) {
        return JsonObject.inline()
                .put("text", note.text())
                .put("x", note.position().x())
                .put("y", note.position().y());
    }

    private static Point point(Json pair) throws ModelFileException {
        List<Json> coordinates = pair.asList();
        if (coordinates.size() != 2) {
            throw pair.refusal("a point is two numbers, as in [10, 20]");
        }
        return new Point(coordinates.get(0).asNumber(), coordinates.get(1).asNumber());
    }

    private static List<Double> pair(Point point) {
        return List.of(point.x(), point.y());
    }
}
