package org.hcif.core.run;

import java.util.function.Predicate;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.step.DelayPiece;
import org.hcif.core.semantics.step.Stepper;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;

/**
 * The policy "as late as possible". It does not act if time can reach the horizon. Otherwise it acts at the last
 * instant at which a move is possible. It needs a {@link Forecast} only when the last possible move is about to be
 * disabled.
 */
final class AlapScheduler implements Scheduler {
    private final RunOptions options;

    /** When to act, once it has looked ahead. */
    private @Nullable Instant plan;

    AlapScheduler(RunOptions options) {
        this.options = options;
    }

    @Override
    public @Nullable Predicate<Move> due(Stepper stepper) {
        if (plan == null && !stepper.hasReached(Instant.of(options.until())) && isLastChanceForNow(stepper)) {
            lookAhead(stepper);
        }
        return plan != null && !plan.isAfter(stepper.state().time()) ? EVERY_MOVE : null;
    }

    private static boolean isLastChanceForNow(Stepper stepper) {
        try {
            return stepper.obstacle() == null
                    && !stepper.anyPossibleAhead(EVERY_MOVE)
                    && stepper.anyPossible(EVERY_MOVE);
        } catch (ModelFault metAgainInTheForecast) {
            return true;
        }
    }

    @Override
    public DelayPiece delay(Stepper stepper, Instant limit, Instant horizon) {
        if (plan != null) {
            stepper.possibleAhead();
            return stepper.delay(plan.isAfter(stepper.state().time()) ? limit.min(plan) : limit, horizon);
        }
        boolean open = stepper.anyPossibleAhead(EVERY_MOVE);
        DelayPiece stretch = stepper.delay(limit, horizon);
        if (open && stepper.isAtCrossing() && !stepper.hasReached(horizon) && !stepper.anyPossible(EVERY_MOVE)) {
            stretch = stepper.stopShort(stretch);
            lookAhead(stepper);
        }
        return stretch;
    }

    private void lookAhead(Stepper stepper) {
        stepper.restart(stepper.state());
        Instant[] last = {Instant.NEVER};
        Forecast forecast = Forecast.scan(stepper.state(), options.tolerance(), Instant.of(options.until()), piece -> {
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
