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
public record StoredRunSettings(
        @Nullable Double until,
        PolicyName policy,
        long seed,
        boolean sliding,
        List<Breakpoint> breakpoints,
        Extras extras) {
    public static final StoredRunSettings NONE =
            new StoredRunSettings(null, PolicyName.ASAP, 0, false, List.of(), Extras.NONE);

    /** The policies that a file can name. */
    public enum PolicyName {
        ASAP,
        ALAP,
        RANDOM
    }

    public StoredRunSettings {
        breakpoints = List.copyOf(breakpoints);
    }

    public StoredRunSettings withUntil(@Nullable Double newUntil) {
        return new StoredRunSettings(newUntil, policy, seed, sliding, breakpoints, extras);
    }

    public StoredRunSettings withPolicy(PolicyName newPolicy) {
        return new StoredRunSettings(until, newPolicy, seed, sliding, breakpoints, extras);
    }

    public StoredRunSettings withSeed(long newSeed) {
        return new StoredRunSettings(until, policy, newSeed, sliding, breakpoints, extras);
    }

    public StoredRunSettings withSliding(boolean newSliding) {
        return new StoredRunSettings(until, policy, seed, newSliding, breakpoints, extras);
    }

    public StoredRunSettings withBreakpoints(List<Breakpoint> newBreakpoints) {
        return new StoredRunSettings(until, policy, seed, sliding, newBreakpoints, extras);
    }
}
