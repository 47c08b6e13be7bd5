package org.hcif.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a model is run unless its user says otherwise.
 *
 * @param until the window's time horizon, if the model has one of its own
 * @param seed the seed of the random policy
 * @param sliding whether a flow that chatters on a surface slides along it, instead of ending the run as Zeno
 */
public record RunSettings(
        @Nullable Double until,
        PolicyName policy,
        long seed,
        boolean sliding,
        List<Breakpoint> breakpoints,
        Extras extras) {
    public static final RunSettings NONE = new RunSettings(null, PolicyName.ASAP, 0, false, List.of(), Extras.NONE);

    /** The policies that a file can name. */
    public enum PolicyName {
        ASAP,
        ALAP,
        RANDOM
    }

    public RunSettings {
        breakpoints = List.copyOf(breakpoints);
    }

    public RunSettings withUntil(@Nullable Double newUntil) {
        return new RunSettings(newUntil, policy, seed, sliding, breakpoints, extras);
    }

    public RunSettings withPolicy(PolicyName newPolicy) {
        return new RunSettings(until, newPolicy, seed, sliding, breakpoints, extras);
    }

    public RunSettings withSeed(long newSeed) {
        return new RunSettings(until, policy, newSeed, sliding, breakpoints, extras);
    }

    public RunSettings withSliding(boolean newSliding) {
        return new RunSettings(until, policy, seed, newSliding, breakpoints, extras);
    }

    public RunSettings withBreakpoints(List<Breakpoint> newBreakpoints) {
        return new RunSettings(until, policy, seed, sliding, newBreakpoints, extras);
    }
}
