package org.hcif.core.run;

import java.util.Random;
import java.util.function.Predicate;
import org.hcif.core.flow.Instant;
import org.hcif.core.semantics.Course;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Stretch;
import org.hcif.core.semantics.Successor;
import org.jspecify.annotations.Nullable;

/** The half of a policy that decides when to act. One serves one run. */
interface Scheduler {
    Predicate<Move> EVERY_MOVE = move -> true;

    static Scheduler of(RunOptions options, Random random, RandomWishes wishes) {
        return switch (options.policy()) {
            case ASAP -> new AsapScheduler();
            case ALAP -> new AlapScheduler(options);
            case RANDOM ->
                options.draws() == Draws.VERSION_1
                        ? new FirstRandomScheduler(options, random, wishes)
                        : new RandomScheduler(options, random, wishes);
        };
    }

    /** The moves of which one is to be taken now, or null to wait. It may restart the course to look ahead. */
    @Nullable
    Predicate<Move> due(Course course);

    /** Lets time pass towards {@code limit}, and no further than the next action. Time must be able to pass. */
    Stretch delay(Course course, Instant limit, Instant horizon);

    void acted(Successor step);

    /** The course has been restarted with other rates, which are to be kept. */
    default void ratesChanged() {}
}
