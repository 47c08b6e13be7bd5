package org.hcif.core.analysis.compare;

import java.util.List;
import java.util.stream.Stream;
import org.hcif.core.analysis.LimitException;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.Words;
import org.hcif.core.term.Cancelled;
import org.jspecify.annotations.Nullable;

/** The two models of one comparison, and its limit. */
final class Match {
    private static final int TRANSITIONS_PER_STATE = 20;

    final Side first;
    final Side second;

    /** All valuations, if the comparison is exact. */
    final @Nullable Grid grid;

    final int maxStates;

    private final Monitor monitor;
    private long states;
    private long transitions;
    private boolean limited = true;

    Match(Side first, Side second, @Nullable Grid grid, int maxStates, Monitor monitor) {
        this.first = first;
        this.second = second;
        this.grid = grid;
        this.maxStates = maxStates;
        this.monitor = monitor;
    }

    Side other(Side side) {
        return side.equals(first) ? second : first;
    }

    void countState() {
        Cancelled.check();
        monitor.progress(() -> Words.count(states, "state"));
        LimitException.check(++states, limited ? maxStates : Long.MAX_VALUE, "state");
    }

    void countTransition() {
        Cancelled.check();
        long limit = (long) TRANSITIONS_PER_STATE * maxStates;
        LimitException.check(++transitions, limited ? limit : Long.MAX_VALUE, "transition");
    }

    /** The verdict is known, so putting it into words must not be cut off. */
    void liftLimit() {
        limited = false;
    }

    long states() {
        return states;
    }

    List<String> remarks() {
        return Stream.of(first, second).flatMap(side -> side.remark().stream()).toList();
    }
}
