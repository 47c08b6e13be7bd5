package org.hcif.core.run;

import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.model.Model;

/**
 * The settings of a run.
 *
 * @param until the horizon, which is finite
 * @param maxSteps the most actions to take
 */
public record RunOptions(Policy policy, long seed, double until, long maxSteps, Tolerance tolerance, Draws draws) {
    public static final RunOptions DEFAULT =
            new RunOptions(Policy.ASAP, 0, 10, Long.MAX_VALUE, Tolerance.DEFAULT, Draws.VERSION_2);

    public RunOptions {
        if (!(until >= 0 && until <= 1e300)) {
            throw new IllegalArgumentException("the horizon must be a time from 0 to 1e300");
        }
        if (maxSteps < 0) {
            throw new IllegalArgumentException("the number of steps must be 0 or more");
        }
    }

    /** The defaults, but with the policy and the seed that a model stores. */
    public static RunOptions storedIn(Model model) {
        return DEFAULT.withPolicy(Policy.of(model.run().policy()))
                .withSeed(model.run().seed());
    }

    public RunOptions withPolicy(Policy newPolicy) {
        return new RunOptions(newPolicy, seed, until, maxSteps, tolerance, draws);
    }

    public RunOptions withSeed(long newSeed) {
        return new RunOptions(policy, newSeed, until, maxSteps, tolerance, draws);
    }

    public RunOptions withUntil(double newUntil) {
        return new RunOptions(policy, seed, newUntil, maxSteps, tolerance, draws);
    }

    public RunOptions withMaxSteps(long newMaxSteps) {
        return new RunOptions(policy, seed, until, newMaxSteps, tolerance, draws);
    }

    public RunOptions withTolerance(Tolerance newTolerance) {
        return new RunOptions(policy, seed, until, maxSteps, newTolerance, draws);
    }

    public RunOptions withDraws(Draws newDraws) {
        return new RunOptions(policy, seed, until, maxSteps, tolerance, newDraws);
    }
}
