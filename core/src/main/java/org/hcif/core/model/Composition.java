package org.hcif.core.model;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** An automaton, or a parallel composition of compositions. */
public sealed interface Composition permits Automaton, Parallel {
    Extras extras();

    /** The exhaustive way to tell the kinds apart: a new kind fails to compile wherever this is called. */
    <T> T match(Function<Automaton, T> ofAutomaton, Function<Parallel, T> ofParallel);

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
