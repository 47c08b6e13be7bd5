package org.hcif.core.semantics.step;

import java.util.List;
import org.hcif.core.flow.Trajectory;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.State;
import org.hcif.core.term.Origin;

/**
 * A piece of a delay inside which θ and ω do not change. A delay is a run of these with no action between them.
 *
 * @param opening what holds at the first instant
 * @param during what holds strictly between the ends
 * @param closing what holds at the last instant
 * @param vanishing whether it has no length in exact arithmetic, and only steps across an open bound or back
 */
public record DelayPiece(
        State from,
        State to,
        Conclusions opening,
        Conclusions during,
        Conclusions closing,
        Trajectory trajectory,
        boolean vanishing) {
    public double duration() {
        return to.time().since(from.time());
    }

    /** The equations that switch on a surface along which the state slides; empty if it does not. */
    public List<Origin> sliding() {
        return trajectory.sliding();
    }

    /** The state at a time between the ends. Only for the thread that runs the simulation. */
    public State at(Instant time) {
        return from.at(time, trajectory.at(time), from.overshoots());
    }
}
