package org.hcif.api;

import java.util.Map;
import org.hcif.core.run.Outcome;
import org.hcif.core.semantics.State;

/** How a run ended. Each method gives the key of the same name in {@code hcif run --json}. */
public final class RunResult {
    private final Outcome outcome;
    private final State last;
    private final long stepCount;

    RunResult(Outcome outcome, State last, long stepCount) {
        this.outcome = outcome;
        this.last = last;
        this.stepCount = stepCount;
    }

    /** {@code horizon}, {@code max-steps}, {@code timelock}, {@code zeno} or {@code error}. */
    public String outcome() {
        return outcome.kind().key();
    }

    /** The cause and its place; empty if the run reached a limit that was asked for. */
    public String message() {
        return outcome.message();
    }

    public double time() {
        return outcome.time();
    }

    public long stepCount() {
        return stepCount;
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
