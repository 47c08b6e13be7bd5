package org.hcif.app.document.edit;

import java.util.List;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Model;

/** Edits of the model as a whole. */
public final class Models {
    private Models() {}

    /** What a new document holds. */
    public static Model empty() {
        return Model.of("", List.of(), Automaton.of("Main", List.of(), List.of()));
    }

    public static Model withDescription(Model m, String description) {
        return m.withDescription(description);
    }

    static Model withName(Model m, String name) {
        return m.withName(name);
    }

    static Model withInit(Model m, String init) {
        return m.withInit(init);
    }

    static Model withUrgent(Model m, List<String> urgent) {
        return m.withUrgent(urgent);
    }
}
