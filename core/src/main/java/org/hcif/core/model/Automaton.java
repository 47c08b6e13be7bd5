package org.hcif.core.model;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An atomic hierarchical automaton. Its name is unique in a model without errors. */
public record Automaton(String name, List<Location> locations, List<Edge> edges, List<Note> notes, Extras extras)
        implements Composition {
    public Automaton {
        locations = List.copyOf(locations);
        edges = List.copyOf(edges);
        notes = List.copyOf(notes);
    }

    public static Automaton of(String name, List<Location> locations, List<Edge> edges) {
        return new Automaton(name, locations, edges, List.of(), Extras.NONE);
    }

    @Override
    public <T> T match(Function<Automaton, T> ofAutomaton, Function<Parallel, T> ofParallel) {
        return ofAutomaton.apply(this);
    }

    public Automaton withLocations(List<Location> newLocations) {
        return new Automaton(name, newLocations, edges, notes, extras);
    }

    public Automaton withEdges(List<Edge> newEdges) {
        return new Automaton(name, locations, newEdges, notes, extras);
    }

    /** Compares every component. The generated method needs too much stack for a deeply nested model. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Automaton that
                        && name.equals(that.name)
                        && locations.equals(that.locations)
                        && edges.equals(that.edges)
                        && notes.equals(that.notes)
                        && extras.equals(that.extras));
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, locations, edges, notes, extras);
    }
}
