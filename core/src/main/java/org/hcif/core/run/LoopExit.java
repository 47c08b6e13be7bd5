package org.hcif.core.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.semantics.Move;

/**
 * Keeps {@code alap} and {@code random} from inventing a Zeno run. Where time cannot pass and their choices go round
 * in a loop, the moves that have been taken least come first from then on. The loop is final only once that brings no
 * new move.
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
