package org.hcif.core.run;

import java.util.function.Predicate;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.step.DelayPiece;
import org.hcif.core.semantics.step.Stepper;

/** The policy "as soon as possible": acts at the first instant at which a move is possible. */
final class AsapScheduler implements Scheduler {
    private int stepsAcross;

    @Override
    public Predicate<Move> due(Stepper stepper) {
        return EVERY_MOVE;
    }

    /** Steps just past a strict bound. If the move is still not possible there, the steps grow until it is. */
    @Override
    public DelayPiece delay(Stepper stepper, Instant limit, Instant horizon) {
        stepsAcross = stepper.possibleAhead().isEmpty() ? 0 : stepsAcross + 1;
        if (stepsAcross == 1) {
            return stepper.delayJustAfter();
        }
        return stepper.delay(
                stepsAcross == 0
                        ? limit
                        : stepper.state().time().plus(stepper.offset() * Math.pow(4, stepsAcross - 1.0)),
                horizon);
    }

    @Override
    public void acted(Successor step) {
        stepsAcross = 0;
    }
}
