package org.hcif.app.diagram;

import org.hcif.app.diagram.drawing.Part;
import org.hcif.core.model.Element;

/** One part of one element. */
public record Spot(Element element, Part part) {
    public static Spot of(Element element) {
        return new Spot(element, Part.WHOLE);
    }
}
