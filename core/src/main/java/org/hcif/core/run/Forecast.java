package org.hcif.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hcif.core.flow.Instant;
import org.hcif.core.flow.Tolerance;
import org.hcif.core.semantics.Course;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Obstacle;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Stretch;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/**
 * The longest delay from a state, up to a horizon. {@link ManualRun#delayUntil} reaches each of its instants exactly.
 *
 * @param end how far it goes
 * @param obstacle why time must stop there; null if the horizon was reached or the visitor had enough
 */
public record Forecast(Instant end, @Nullable Obstacle obstacle) {
    /**
     * A single instant, or an open stretch between two. They alternate.
     *
     * @param first the earliest instant in it that can be reached; for an open stretch, just after {@code from}
     * @param last the latest such instant
     * @param possible the moves that have a successor throughout
     */
    public record Piece(Instant from, Instant to, Instant first, Instant last, List<Move> possible) {
        boolean isInstant() {
            return from.equals(to);
        }
    }

    /** Gives the pieces to {@code visitor} until it returns false. A stretch may be cut where nothing changes. */
    public static Forecast scan(State state, Tolerance tolerance, Instant horizon, Predicate<Piece> visitor) {
        return scan(new Course(state, tolerance), horizon, visitor);
    }

    /** The same for a new course, which it uses up. */
    static Forecast scan(Course course, Instant horizon, Predicate<Piece> visitor) {
        course.aimAt(horizon.time());
        try {
            while (visitor.test(instant(course)) && !course.hasReached(horizon)) {
                if (course.obstacle() != null) {
                    return new Forecast(course.state().time(), course.obstacle());
                }
                List<Move> possible = course.possibleAhead();
                double lead = course.offset();
                Stretch stretch = course.delay(horizon, true);
                if (stretch.duration() > 0 && !visitor.test(open(stretch, lead, course.offset(), possible))) {
                    break;
                }
            }
            return new Forecast(course.state().time(), null);
        } catch (ModelFault fault) {
            return new Forecast(course.state().time(), Obstacle.of(fault));
        }
    }

    private static Piece instant(Course course) {
        Instant now = course.state().time();
        Jumps jumps = course.jumps();
        List<Move> possible = new ArrayList<>(course.outlook().moves());
        possible.removeIf(move -> !jumps.isPossible(move));
        return new Piece(now, now, now, now, possible);
    }

    private static Piece open(Stretch stretch, double lead, double trail, List<Move> possible) {
        Instant from = stretch.from().time();
        Instant to = stretch.to().time();
        double half = stretch.duration() / 2;
        return new Piece(from, to, from.plus(Math.min(lead, half)), to.plus(-Math.min(trail, half)), possible);
    }
}
