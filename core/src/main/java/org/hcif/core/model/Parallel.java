package org.hcif.core.model;

import java.util.List;
import java.util.function.Function;

/** The parallel composition of two or more parts. */
public record Parallel(List<Composition> parts, Sync sync, Extras extras) implements Composition {
    public Parallel {
        parts = List.copyOf(parts);
    }

    public static Parallel of(List<Composition> parts, Sync sync) {
        return new Parallel(parts, sync, Extras.NONE);
    }

    @Override
    public <T> T match(Function<Automaton, T> ofAutomaton, Function<Parallel, T> ofParallel) {
        return ofParallel.apply(this);
    }

    public Parallel withParts(List<Composition> newParts) {
        return new Parallel(newParts, sync, extras);
    }
}
