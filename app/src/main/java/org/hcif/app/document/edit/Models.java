package org.hcif.app.document.edit;

import java.util.List;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Model;

/** Models to start from. */
public final class Models {
    private Models() {}

    /** What a new document holds. */
    public static Model empty() {
        return Model.of("", List.of(), Automaton.of("Main", List.of(), List.of()));
    }
}
