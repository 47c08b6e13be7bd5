package org.hcif.core.model;

/** An automaton, or a parallel composition of compositions. */
public sealed interface Composition permits Automaton, Parallel {
    Extras extras();
}
