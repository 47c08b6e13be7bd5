package org.hcif.core.run;

import org.hcif.core.flow.Tolerance;

/**
 * The settings of a run.
 *
 * @param until the horizon, which is finite
 * @param maxSteps the most actions to take
 */
public record RunOptions(Policy policy, long seed, double until, long maxSteps, Tolerance tolerance) {
    public static final RunOptions DEFAULT = new RunOptions(Policy.ASAP, 0, 10, Long.MAX_VALUE, Tolerance.DEFAULT);

    public RunOptions {
        if (!(until >= 0 && until <= 1e300)) {
            throw new IllegalArgumentException("the horizon must be a time from 0 to 1e300");
        }
        if (maxSteps < 0) {
            throw new IllegalArgumentException("the number of steps must be 0 or more");
        }
    }

    public RunOptions withPolicy(Policy newPolicy) {
        return new RunOptions(newPolicy, seed, until, maxSteps, tolerance);
    }

    public RunOptions withSeed(long newSeed) {
        return new RunOptions(policy, newSeed, until, maxSteps, tolerance);
    }

    public RunOptions withUntil(double newUntil) {
        return new RunOptions(policy, seed, newUntil, maxSteps, tolerance);
    }

    public RunOptions withMaxSteps(long newMaxSteps) {
        return new RunOptions(policy, seed, until, newMaxSteps, tolerance);
    }

    public RunOptions withTolerance(Tolerance newTolerance) {
        return new RunOptions(policy, seed, until, maxSteps, newTolerance);
    }
}
