package org.hcif.app.animator.run;

import java.util.Objects;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.script.Script;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.jspecify.annotations.Nullable;

/**
 * A state of a run, and how the run came to it.
 *
 * @param index its row in the trace; a moment inside a delay has that of the delay
 * @param step the latest action, or else the start; null if there is no initial state
 * @param since the time of the row before
 * @param outcome how the run ended, if it did so here
 */
public record Moment(
        long index,
        Kind kind,
        State state,
        Script script,
        @Nullable Successor step,
        Instant since,
        @Nullable Outcome outcome) {
    /** What led to a moment. */
    public enum Kind {
        START,
        ACTION,
        DELAY,
        /** A rate or an input was picked. */
        CHOICE
    }

    public double time() {
        return state.time().time();
    }

    /** Whether nothing has happened yet, but for choices of rates and inputs. */
    boolean isAtStart() {
        return script.actions() == 0 && !state.time().isAfter(Instant.ZERO);
    }

    /** Whether both are the same point of one run. */
    public boolean coincides(Moment other) {
        return index == other.index && state.equals(other.state);
    }

    /** Whether only time has passed since another moment. */
    public boolean continues(Moment earlier) {
        return Objects.equals(earlier.step, step)
                && earlier.state.rates().equals(state.rates())
                && earlier.time() <= time();
    }

    Moment next(Kind how, State reached, Script longer, @Nullable Successor latest) {
        return new Moment(index + 1, how, reached, longer, latest, state.time(), null);
    }

    Moment with(State reached, Script longer, @Nullable Outcome ending) {
        return new Moment(index, kind, reached, longer, step, since, ending);
    }
}
