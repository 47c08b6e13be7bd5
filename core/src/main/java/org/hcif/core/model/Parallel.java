package org.hcif.core.model;

import java.util.List;

/** The parallel composition of two or more parts. */
public record Parallel(List<Composition> parts, Sync sync, Extras extras) implements Composition {
    public Parallel {
        parts = List.copyOf(parts);
    }

    public static Parallel of(List<Composition> parts, Sync sync) {
        return new Parallel(parts, sync, Extras.NONE);
    }

    public Parallel withParts(List<Composition> newParts) {
        return new Parallel(newParts, sync, extras);
    }
}
