package org.hcif.core.run;

import java.util.function.Predicate;
import org.hcif.core.flow.Instant;
import org.hcif.core.semantics.Course;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Stretch;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/**
 * Acts at the last instant of the longest delay at which a move is possible, and not at all if the horizon can be
 * reached. Waiting loses nothing while some move stays possible, so it looks ahead only when the last one is to close.
 */
final class AlapScheduler implements Scheduler {
    private final RunOptions options;

    /** When to act, once it has looked ahead. */
    private @Nullable Instant plan;

    AlapScheduler(RunOptions options) {
        this.options = options;
    }

    @Override
    public @Nullable Predicate<Move> due(Course course) {
        if (plan == null && !course.hasReached(Instant.of(options.until())) && isLastChanceForNow(course)) {
            lookAhead(course);
        }
        return plan != null && !plan.isAfter(course.state().time()) ? EVERY_MOVE : null;
    }

    private static boolean isLastChanceForNow(Course course) {
        try {
            return course.obstacle() == null && !course.anyPossibleAhead(EVERY_MOVE) && course.anyPossible(EVERY_MOVE);
        } catch (ModelFault metAgainInTheForecast) {
            return true;
        }
    }

    @Override
    public Stretch delay(Course course, Instant limit, Instant horizon) {
        if (plan != null) {
            course.possibleAhead();
            return course.delay(plan.isAfter(course.state().time()) ? limit.min(plan) : limit, horizon);
        }
        boolean open = course.anyPossibleAhead(EVERY_MOVE);
        Stretch stretch = course.delay(limit, horizon);
        if (open && course.isAtCrossing() && !course.hasReached(horizon) && !course.anyPossible(EVERY_MOVE)) {
            stretch = course.stopShort(stretch);
            lookAhead(course);
        }
        return stretch;
    }

    private void lookAhead(Course course) {
        course.restart(course.state());
        Instant[] last = {Instant.NEVER};
        Forecast forecast = Forecast.scan(course.state(), options.tolerance(), Instant.of(options.until()), piece -> {
            // Of a stretch no longer than the offsets, the instant before it is as late as can be told.
            boolean sliver = !piece.isInstant()
                    && piece.from().equals(last[0])
                    && !piece.last().isAfter(piece.first().plus(piece.first().since(piece.from())));
            if (!piece.possible().isEmpty() && !sliver) {
                last[0] = piece.last();
            }
            return true;
        });
        plan = forecast.obstacle() == null ? Instant.NEVER : last[0];
    }

    @Override
    public void acted(Successor step) {
        plan = null;
    }
}
