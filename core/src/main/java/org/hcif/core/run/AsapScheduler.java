package org.hcif.core.run;

import java.util.function.Predicate;
import org.hcif.core.flow.Instant;
import org.hcif.core.semantics.Course;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Stretch;
import org.hcif.core.semantics.Successor;

/** Acts at the first instant at which a move is possible. */
final class AsapScheduler implements Scheduler {
    private int stepsAcross;

    @Override
    public Predicate<Move> due(Course course) {
        return EVERY_MOVE;
    }

    /** Should a move that is possible just after an instant not yet be so one step later, the steps grow until it is. */
    @Override
    public Stretch delay(Course course, Instant limit, Instant horizon) {
        stepsAcross = course.possibleAhead().isEmpty() ? 0 : stepsAcross + 1;
        if (stepsAcross == 1) {
            return course.delayJustAfter();
        }
        return course.delay(
                stepsAcross == 0 ? limit : course.state().time().plus(course.offset() * Math.pow(4, stepsAcross - 1.0)),
                horizon);
    }

    @Override
    public void acted(Successor step) {
        stepsAcross = 0;
    }
}
