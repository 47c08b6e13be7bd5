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
        return new Model(m.name(), description, m.variables(), m.init(), m.urgent(), m.root(), m.extras());
    }

    static Model withName(Model m, String name) {
        return new Model(name, m.description(), m.variables(), m.init(), m.urgent(), m.root(), m.extras());
    }

    static Model withInit(Model m, String init) {
        return new Model(m.name(), m.description(), m.variables(), init, m.urgent(), m.root(), m.extras());
    }

    static Model withUrgent(Model m, List<String> urgent) {
        return new Model(m.name(), m.description(), m.variables(), m.init(), urgent, m.root(), m.extras());
    }
}
