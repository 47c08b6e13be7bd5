package org.hcif.core.solve;

import java.util.Random;
import java.util.function.Predicate;
import org.hcif.core.term.Judge;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/**
 * The ways to ask for solutions. No solution means that there is none: a constraint that is beyond the solver, or
 * undefined, throws {@link ModelFault}.
 */
public final class Solver {
    private Solver() {}

    /** The first solution that the search meets, or one drawn at random if the wishes have a generator. */
    public static @Nullable Solution any(Problem problem, Judge judge, Wishes wishes) {
        Random generator = wishes.generator();
        return generator == null
                ? Search.first(problem, new Partial(problem, judge), judge, wishes)
                : new Sampler(judge, wishes, generator).draw(problem);
    }

    /** The solution that changes the fewest variables; among those, the first as written and nearest to the wishes. */
    public static @Nullable Solution fewestChanges(Problem problem, Judge judge, Wishes wishes) {
        return FewestChanges.find(problem, judge, wishes);
    }

    /** How many variables a solution changes. */
    public static int changes(Solution solution, Judge judge) {
        return FewestChanges.changes(solution.values(), judge);
    }

    /**
     * Gives solutions to {@code visitor} until it returns false; the same values may come more than once. A real, or an
     * integer with more than {@code maxListed} values, gets one value and a {@link Range}.
     */
    public static void all(Problem problem, Judge judge, Wishes wishes, long maxListed, Predicate<Solution> visitor) {
        Search.run(problem, judge, wishes, new Search.Goal() {
            @Override
            public boolean accept(Solution solution) {
                return visitor.test(solution);
            }

            @Override
            public long maxListed() {
                return maxListed;
            }
        });
    }
}
