package org.hcif.app.diagram.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.core.model.Element;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;

/** Collects the items of a diagram in the order of painting, and where its compositions lie. */
public final class ItemCollector {
    public record Region(Point origin, Rect frame, boolean isAutomaton) {}

    public final List<Item> items = new ArrayList<>();
    /** Each after those that enclose it. */
    public final Map<Path, Region> regions = new LinkedHashMap<>();

    void add(Element element, List<Piece> pieces, Point offset) {
        for (Piece piece : pieces) {
            items.add(Item.of(element, piece, offset));
        }
    }
}
