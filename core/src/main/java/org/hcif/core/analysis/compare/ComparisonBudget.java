package org.hcif.core.analysis.compare;

import org.hcif.core.analysis.LimitException;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.Words;
import org.hcif.core.term.Cancelled;

/** Counts the work of one comparison against its limit, and reports its progress. */
final class ComparisonBudget {
    private static final int TRANSITIONS_PER_STATE = 20;

    private final int maxStates;
    private final Monitor monitor;

    /** The pair before the start of a run does not count. */
    private long states = -2;

    private long transitions;

    ComparisonBudget(int maxStates, Monitor monitor) {
        this.maxStates = maxStates;
        this.monitor = monitor;
    }

    /** A pair counts as a state of each model. */
    void countPair() {
        states += 2;
        LimitException.check(states, maxStates, "state");
    }

    void countTransition() {
        Cancelled.check();
        monitor.progress(() -> Words.count(states, "state"));
        LimitException.check(++transitions, (long) TRANSITIONS_PER_STATE * maxStates, "transition");
    }

    long pairs() {
        return states / 2;
    }
}
