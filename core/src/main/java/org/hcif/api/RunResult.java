package org.hcif.api;

import java.util.List;
import java.util.Map;
import org.hcif.core.run.Outcome;
import org.hcif.core.semantics.State;

/** How a run ended. The methods follow the keys of {@code hcif run --json}. */
public final class RunResult {
    private final Outcome outcome;
    private final State last;
    private final long stepCount;
    private final List<String> warnings;

    RunResult(Outcome outcome, State last, long stepCount, List<String> warnings) {
        this.outcome = outcome;
        this.last = last;
        this.stepCount = stepCount;
        this.warnings = List.copyOf(warnings);
    }

    /** {@code horizon}, {@code max-steps}, {@code timelock}, {@code zeno} or {@code error}. */
    public String outcome() {
        return outcome.kind().key();
    }

    /** The cause and its place; empty if the run reached a limit that was asked for. */
    public String message() {
        return outcome.message();
    }

    /** Whether it ended as Zeno because a flow chatters, so that {@link HcifModel#withSliding} would let it go on. */
    public boolean offersSliding() {
        return outcome.offersSliding();
    }

    public double time() {
        return outcome.time();
    }

    public long stepCount() {
        return stepCount;
    }

    /** Where the random policy could not draw a value evenly, once for each place. */
    public List<String> warnings() {
        return warnings;
    }

    /** As {@link Step#active()}, at the end. */
    public Map<String, String> active() {
        return last.configuration().names();
    }

    /** As {@link Step#values()}, at the end. */
    public Map<String, Object> values() {
        return last.values();
    }
}
