package org.hcif.app.document.edit;

import java.util.List;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;

/** The result of an edit, and what to select in it. */
public record Edited(Model model, List<Element> selection) {
    public Edited {
        selection = List.copyOf(selection);
    }

    public static Edited of(Model model, Element... selection) {
        return new Edited(model, List.of(selection));
    }
}
