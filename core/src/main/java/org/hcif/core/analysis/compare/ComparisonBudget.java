package org.hcif.core.analysis.compare;

import java.util.List;
import org.hcif.core.analysis.LimitException;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.Words;
import org.hcif.core.semantics.network.Configuration;
import org.hcif.core.term.Cancelled;

/** Counts the work of one comparison against its limit, and reports its progress. */
final class ComparisonBudget {
    private static final int LOCATIONS_PER_STATE = 10;
    private static final int TRANSITIONS_PER_STATE = 20;

    private final int maxStates;
    private final Monitor monitor;
    private long states;
    private long pairs;
    private long transitions;

    ComparisonBudget(int maxStates, Monitor monitor) {
        this.maxStates = maxStates;
        this.monitor = monitor;
    }

    /** A tree counts as one state, and a large one as several, since it costs that much more time and memory. */
    void countPair(TreePair pair) {
        pairs += pair.isBeforeStart() ? 0 : 1;
        for (Configuration tree : List.of(pair.first(), pair.second())) {
            states += (tree.locations().size() + LOCATIONS_PER_STATE - 1) / LOCATIONS_PER_STATE;
        }
        LimitException.check(states, maxStates, "state");
    }

    void countTransition() {
        Cancelled.check();
        monitor.progress(() -> Words.count(states, "state"));
        LimitException.check(++transitions, (long) TRANSITIONS_PER_STATE * maxStates, "transition");
    }

    long pairs() {
        return pairs;
    }
}
