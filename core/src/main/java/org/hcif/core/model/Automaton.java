package org.hcif.core.model;

import java.util.List;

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

    public Automaton withLocations(List<Location> newLocations) {
        return new Automaton(name, newLocations, edges, notes, extras);
    }

    public Automaton withEdges(List<Edge> newEdges) {
        return new Automaton(name, locations, newEdges, notes, extras);
    }
}
