package org.hcif.core.model;

import java.util.Locale;

/** A piece of text of an element. */
public enum Field {
    NAME,
    VALUE,
    INIT,
    TERM,
    TCP,
    INV,
    FROM,
    TO,
    GUARD,
    ACTION,
    RESET,
    SYNC,
    URGENT;

    /** The field's key in a model file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** This field's text in an element. A list of actions is joined by commas; a field that it lacks is empty. */
    public String textIn(Model model, Element element) {
        if (element instanceof Element.LocationRef ref) {
            Location location = ref.in(model);
            return switch (this) {
                case NAME -> location.name();
                case INIT -> location.init();
                case TERM -> location.term();
                case TCP -> location.tcp();
                case INV -> location.inv();
                default -> "";
            };
        } else if (element instanceof Element.EdgeRef ref) {
            Edge edge = ref.in(model);
            return switch (this) {
                case FROM -> edge.from();
                case TO -> edge.to();
                case GUARD -> edge.guard();
                case ACTION -> edge.action();
                case RESET -> edge.reset();
                default -> "";
            };
        } else if (element instanceof Element.VariableRef ref) {
            Variable variable = model.variables().get(ref.index());
            return this == NAME ? variable.name() : this == VALUE ? variable.value() : "";
        } else if (element instanceof Element.CompositionRef ref) {
            return ref.path()
                    .in(model.root())
                    .match(
                            automaton -> this == NAME ? automaton.name() : "",
                            parallel -> this == SYNC && parallel.sync() instanceof Sync.Listed listed
                                    ? String.join(", ", listed.actions())
                                    : "");
        } else if (element instanceof Element.ModelRef) {
            return switch (this) {
                case NAME -> model.name();
                case INIT -> model.init();
                case URGENT -> String.join(", ", model.urgent());
                default -> "";
            };
        }
        return "";
    }
}
