package org.hcif.app.animator.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.explain.JumpRefusals;
import org.hcif.core.semantics.explain.Refusal;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.step.Stepper;
import org.hcif.core.solve.ValuePreference;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The ways to make one move, or to start.
 *
 * @param successors all of them, unless there are more than {@link #MOST_LISTED}
 * @param ruledOut the init arrows that none of them uses
 */
public record Alternatives(Move move, List<Successor> successors, List<Refusal> ruledOut) {
    public static final int MOST_LISTED = 8;

    static Alternatives of(Jumps jumps, Move move) {
        List<Successor> successors = new ArrayList<>();
        try {
            successors.addAll(jumps.list(move, MOST_LISTED, MOST_LISTED + 1));
            return new Alternatives(move, successors, new JumpRefusals(jumps, move).ruledOut());
        } catch (ModelFault toldAsARefusal) {
            return new Alternatives(move, successors, List.of());
        }
    }

    /** Whether the list has every successor, and no value is left to pick in any. */
    public boolean isListed() {
        return successors.size() <= MOST_LISTED
                && successors.stream().allMatch(step -> step.ranges().isEmpty());
    }

    /** Whether there is nothing to choose. */
    public boolean isSingle() {
        return successors.size() == 1 && isListed();
    }

    /**
     * The successor that comes nearest to some preferences; null if there is none.
     *
     * @param required a location that it must enter, if it enters that location's automaton
     * @param preferred other locations to enter if it can
     */
    public @Nullable Successor nearest(
            @Nullable LocationNode required, List<LocationNode> preferred, Map<Slot, Double> values) {
        State before = successors.get(0).before();
        Jumps jumps = move.isStart() ? Jumps.atStart(before) : new Stepper(before, Tolerance.DEFAULT).jumps();
        Successor found = jumps.any(move, new ValuePreference() {
            @Override
            public Term preferred(Slot slot, double low, double high) {
                return NEAREST.preferred(slot, low, high);
            }

            @Override
            public <T> List<T> order(List<T> candidates) {
                return candidates.stream()
                        .filter(candidate -> candidate.equals(required)
                                || candidates.stream().noneMatch(other -> other.equals(required)))
                        .sorted(Comparator.comparing(candidate -> !preferred.contains(candidate)))
                        .toList();
            }
        });
        return found == null ? null : jumps.nearest(move, found.chosen(), values);
    }
}
