package org.hcif.api;

import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunOptions;

/** The options of {@code hcif run}. Immutable; a value out of range throws {@link IllegalArgumentException}. */
public final class RunSettings {
    private final RunOptions options;

    RunSettings(RunOptions options) {
        this.options = options;
    }

    /** Runs to this time, taking each action as soon as possible. */
    public static RunSettings until(double time) {
        return new RunSettings(RunOptions.DEFAULT.withUntil(time));
    }

    /** Takes each action as soon as possible. */
    public RunSettings asap() {
        return new RunSettings(options.withPolicy(Policy.ASAP));
    }

    /** Takes each action as late as possible. */
    public RunSettings alap() {
        return new RunSettings(options.withPolicy(Policy.ALAP));
    }

    /** Makes every choice at random. The same seed gives the same run. */
    public RunSettings random(long seed) {
        return new RunSettings(options.withPolicy(Policy.RANDOM).withSeed(seed));
    }

    /** Stops after this many actions. */
    public RunSettings maxSteps(long count) {
        return new RunSettings(options.withMaxSteps(count));
    }

    /** The error that one integration step may make. The defaults are 1e-12 and 0. */
    public RunSettings tolerance(double relative, double absolute) {
        return new RunSettings(options.withTolerance(new Tolerance(relative, absolute)));
    }

    RunOptions options() {
        return options;
    }
}
