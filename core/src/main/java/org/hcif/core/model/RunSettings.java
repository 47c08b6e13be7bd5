package org.hcif.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the window runs a model.
 *
 * @param until the time horizon, if the model has one of its own
 */
public record RunSettings(@Nullable Double until, List<Breakpoint> breakpoints, Extras extras) {
    public static final RunSettings NONE = new RunSettings(null, List.of(), Extras.NONE);

    public RunSettings {
        breakpoints = List.copyOf(breakpoints);
    }

    public RunSettings withUntil(@Nullable Double newUntil) {
        return new RunSettings(newUntil, breakpoints, extras);
    }

    public RunSettings withBreakpoints(List<Breakpoint> newBreakpoints) {
        return new RunSettings(until, newBreakpoints, extras);
    }
}
