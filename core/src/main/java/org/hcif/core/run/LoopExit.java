package org.hcif.core.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.semantics.Move;

/**
 * Helps {@code alap} and {@code random} out of a loop of actions at one instant, so that they report no avoidable Zeno
 * run. Once a loop is found, the moves taken least often come first. The run ends only if that brings no new move.
 */
final class LoopExit {
    private final Map<Move, Integer> taken = new HashMap<>();
    private boolean looping;
    private boolean foundNew;

    List<Move> order(List<Move> moves) {
        return looping
                ? moves.stream()
                        .sorted(Comparator.comparingInt(move -> taken.getOrDefault(move, 0)))
                        .toList()
                : moves;
    }

    void acted(Move move) {
        foundNew |= taken.merge(move, 1, Integer::sum) == 1;
    }

    /** A loop has been found. True if it is worth going on. */
    boolean tryAgain() {
        boolean promising = !looping || foundNew;
        looping = true;
        foundNew = false;
        return promising;
    }

    void timePassed() {
        taken.clear();
        looping = false;
    }
}
