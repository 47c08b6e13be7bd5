package org.hcif.app.diagram.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hcif.app.diagram.text.TextBlock;
import org.hcif.app.diagram.text.Typesetter;
import org.hcif.core.model.Locals;
import org.hcif.core.model.Point;

/** Rows of text with a common left margin: what an automaton or a template declares, below its name. */
record Heading(List<Piece> pieces, double width, double height) {
    private static final double GAP = 2;

    /** The rows for some declarations, with the top left corner at a point. */
    static Heading of(Locals locals, Typesetter typesetter, Point corner) {
        if (locals.equals(Locals.NONE)) {
            return new Heading(List.of(), 0, 0);
        }
        List<Piece> pieces = new ArrayList<>();
        double width = 0;
        double height = 0;
        for (Map.Entry<Part, TextBlock> row : List.of(
                Map.entry(Part.DECLARATIONS, typesetter.declarations(locals)),
                Map.entry(Part.TCP, typesetter.taggedTcp(locals.tcp())),
                Map.entry(Part.INV, typesetter.inv(locals.inv())))) {
            TextBlock text = row.getValue();
            if (!text.isEmpty()) {
                pieces.add(Piece.text(row.getKey(), text, corner.plus(new Point(0, height)), false));
                width = Math.max(width, text.width());
                height += text.height() + GAP;
            }
        }
        return new Heading(pieces, width, height + 2 * GAP);
    }
}
