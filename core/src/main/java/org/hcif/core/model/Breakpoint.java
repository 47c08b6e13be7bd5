package org.hcif.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Pauses play when all of its parts come to hold.
 *
 * @param active the location that each of these automata is in
 * @param edge an edge that has just been taken
 * @param when a predicate; blank for true
 */
public record Breakpoint(
        Map<String, String> active, @Nullable EdgeName edge, String when, Extras extras) {
    /** Stands for every edge of the automaton with these ends and this action. */
    public record EdgeName(String automaton, String from, String to, String action) {
        public static EdgeName of(Automaton automaton, Edge edge) {
            return new EdgeName(automaton.name(), edge.from(), edge.to(), edge.label());
        }
    }

    public Breakpoint {
        active = Collections.unmodifiableMap(new LinkedHashMap<>(active));
    }

    public static Breakpoint at(String automaton, String location) {
        return new Breakpoint(Map.of(automaton, location), null, "", Extras.NONE);
    }

    public static Breakpoint on(EdgeName edge) {
        return new Breakpoint(Map.of(), edge, "", Extras.NONE);
    }

    public static Breakpoint when(String predicate) {
        return new Breakpoint(Map.of(), null, predicate, Extras.NONE);
    }
}
