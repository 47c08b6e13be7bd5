package org.hcif.core.flow;

import java.util.List;
import java.util.function.Supplier;
import org.hcif.core.flow.equations.FlowGroup;
import org.hcif.core.flow.equations.FlowGroups;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;
import org.hcif.core.term.Valuation;

/**
 * How far each variable overshot a crossing so that a strict guard could hold. A delay that only undoes that overshoot
 * has no length in exact arithmetic. This tells chatter from a sampler that is merely fast.
 */
final class OvershootDistances {
    private final List<Slot> slots;
    private final double[] overshoot;

    OvershootDistances(FlowGroups groups, List<FlowGroup> moving, Valuation crossing, Valuation after) {
        slots = moving.stream().flatMap(group -> group.states().stream()).toList();
        overshoot = new double[groups.time().index()];
        for (Slot slot : slots) {
            overshoot[slot.index()] = Math.abs(after.value(slot) - crossing.value(slot));
        }
    }

    /** A variable that is written no longer overshoots. The slot of a location never does. */
    void clear(Slot slot) {
        if (slot.index() < overshoot.length) {
            overshoot[slot.index()] = 0;
        }
    }

    /** Whether a delay that ends where these detectors cross does no more than undo the overshoot. */
    boolean isUndoneBy(List<CrossingDetector> detectors, Valuation start, Supplier<Valuation> halfway) {
        return detectors.stream()
                .anyMatch(detector -> covers(detector.term, start) && covers(detector.term, halfway.get()));
    }

    /** Whether the term would be 0 in this valuation but for the overshoot. */
    private boolean covers(Term term, Valuation valuation) {
        Valuation.Builder widened = valuation.toBuilder();
        for (Slot slot : slots) {
            widened.set(slot, valuation.value(slot), valuation.radius(slot) + 2 * overshoot[slot.index()]);
        }
        try {
            return new Evaluator(widened.build()).sign(term) == 0;
        } catch (Undefined undefined) {
            return false;
        }
    }
}
