package org.hcif.core.model;

import java.util.LinkedHashSet;
import java.util.Set;

/** An automaton, or a parallel composition of compositions. */
public sealed interface Composition permits Automaton, Parallel {
    Extras extras();

    /** The actions of all edges in this composition, at any depth, in file order. */
    default Set<String> actions() {
        Set<String> actions = new LinkedHashSet<>();
        collectActions(this, actions);
        return actions;
    }

    private static void collectActions(Composition composition, Set<String> actions) {
        if (composition instanceof Parallel parallel) {
            parallel.parts().forEach(part -> collectActions(part, actions));
        } else if (composition instanceof Automaton automaton) {
            for (Location location : automaton.locations()) {
                if (location.sub() != null) {
                    collectActions(location.sub(), actions);
                }
            }
            automaton.edges().forEach(edge -> actions.add(edge.label()));
        }
    }
}
