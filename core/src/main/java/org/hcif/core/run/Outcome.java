package org.hcif.core.run;

import java.util.List;
import java.util.Locale;
import org.hcif.core.model.Element;
import org.hcif.core.semantics.step.Obstacle;
import org.hcif.core.term.Numbers;

/**
 * How a run ended.
 *
 * @param time when; for an accumulation of actions, their limit
 * @param message empty if a limit that was asked for was reached; predicates stand in backquotes
 * @param culprits the locations that block, the edges of the loop, or the place of the error
 */
public record Outcome(Kind kind, double time, String message, List<Element> culprits) {
    private static final String SLIDE = ". To go on along the switching surface, turn sliding on (--sliding)";

    /** The ways to end. */
    public enum Kind {
        HORIZON,
        MAX_STEPS,
        TIMELOCK,
        ZENO,
        ERROR,
        CANCELLED;

        /** As {@code hcif run --json} spells it. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Whether the run would get further if the model let its flows slide. */
    public boolean offersSliding() {
        return message.endsWith(SLIDE);
    }

    /** For a run that was interrupted. */
    public static Outcome cancelled(double time) {
        return at(Kind.CANCELLED, time, "the run was stopped", List.of());
    }

    static Outcome limit(Kind kind, double time) {
        return new Outcome(kind, time, "", List.of());
    }

    static Outcome at(Kind kind, double time, String reason, List<Element> culprits) {
        return new Outcome(kind, time, "at time " + Numbers.rounded(time, 10) + ", " + reason, culprits);
    }

    /** For a state in which no move is possible. {@code remark} adds to the reason for a timelock or an error. */
    public static Outcome stoppedBy(Obstacle obstacle, double time, String remark) {
        return switch (obstacle.kind()) {
            case FAULT -> at(Kind.ERROR, time, obstacle.sentence() + remark, obstacle.culprits());
            case CHATTER ->
                at(Kind.ZENO, time, "the flow chatters: " + obstacle.sentence() + SLIDE, obstacle.culprits());
            case ACCUMULATION -> at(Kind.ZENO, time, "the flow chatters: " + obstacle.sentence(), obstacle.culprits());
            case PREDICATE, URGENT ->
                at(
                        Kind.TIMELOCK,
                        time,
                        "no move is possible and time cannot pass: " + obstacle.sentence() + remark,
                        obstacle.culprits());
        };
    }
}
