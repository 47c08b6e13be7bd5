package org.hcif.core.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys that each object of a model file may have. Any other key is kept in its {@link Extras}. */
public final class Keys {
    public static final List<String> MODEL = List.of(
            "$schema",
            "format",
            "version",
            "name",
            "description",
            "variables",
            "init",
            "urgent",
            "root",
            "run",
            "charts");
    public static final List<String> VARIABLE = List.of("name", "kind", "type", "value", "min", "max");
    public static final List<String> AUTOMATON = List.of("automaton", "locations", "edges", "notes");
    public static final List<String> PARALLEL = List.of("parallel", "sync");
    public static final List<String> LOCATION = List.of("name", "init", "term", "tcp", "inv", "layout", "sub");
    public static final List<String> EDGE = List.of("from", "to", "guard", "action", "reset", "layout");
    public static final List<String> RUN = List.of("until", "policy", "seed", "sliding", "breakpoints");
    public static final List<String> BREAKPOINT = List.of("active", "automaton", "from", "to", "action", "when");
    public static final List<String> LOCATION_LAYOUT =
            List.of("x", "y", "width", "height", "folded", "initAngle", "termAngle");
    public static final List<String> EDGE_LAYOUT = List.of("bends", "label");
    public static final List<String> NOTE = List.of("text", "x", "y");
    public static final List<String> CHARTS = List.of("series");

    /** The keys of every object together. */
    public static final Set<String> ALL = Stream.of(
                    MODEL,
                    VARIABLE,
                    AUTOMATON,
                    PARALLEL,
                    LOCATION,
                    EDGE,
                    RUN,
                    BREAKPOINT,
                    LOCATION_LAYOUT,
                    EDGE_LAYOUT,
                    NOTE,
                    CHARTS)
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableSet());

    private Keys() {}
}
