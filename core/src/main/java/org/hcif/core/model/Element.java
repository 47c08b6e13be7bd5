package org.hcif.core.model;

/** The address of one thing in a model. Diagnostics, derivations, selections and drawings all point with it. */
public sealed interface Element {
    /** The model as a whole. */
    record ModelRef() implements Element {}

    record VariableRef(int index) implements Element {}

    record CompositionRef(Path path) implements Element {}

    record LocationRef(Path automaton, int index) implements Element {
        public Location in(Model model) {
            return model.automaton(automaton).locations().get(index);
        }

        /** Where this location's substructure is, or would be. */
        public Path sub() {
            return automaton.child(index);
        }
    }

    record EdgeRef(Path automaton, int index) implements Element {
        public Edge in(Model model) {
            return model.automaton(automaton).edges().get(index);
        }
    }

    record NoteRef(Path automaton, int index) implements Element {}
}
