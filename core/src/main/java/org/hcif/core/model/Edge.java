package org.hcif.core.model;

import org.jspecify.annotations.Nullable;

/**
 * An edge between two locations of one automaton, which it names. Blank {@code guard} and {@code reset} are true, and
 * a blank {@code action} is {@link #TAU}.
 */
public record Edge(
        String from,
        String to,
        String guard,
        String action,
        String reset,
        @Nullable EdgeGeometry geometry,
        Extras extras) {
    /** The action that never synchronises. */
    public static final String TAU = "tau";

    public static Edge of(String from, String to, String guard, String action, String reset) {
        return new Edge(from, to, guard, action, reset, null, Extras.NONE);
    }

    /** The action that the edge performs. */
    public String label() {
        return action.isBlank() ? TAU : action;
    }

    public Edge withGeometry(@Nullable EdgeGeometry newGeometry) {
        return new Edge(from, to, guard, action, reset, newGeometry, extras);
    }
}
