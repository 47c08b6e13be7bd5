package org.hcif.core.analysis.compare;

import java.util.Collection;
import java.util.List;
import org.hcif.core.expr.Type;
import org.hcif.core.smt.ExampleSearch.Sample;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Valuation;

/**
 * How far two computed reals may be apart and still count as equal, beyond the engine's own error bounds.
 *
 * @param relative a share of the value
 */
record Rounding(double relative) {
    /** For a difference that the solver has found in exact arithmetic. */
    static final Rounding NONE = new Rounding(0);

    /** For one that rests on rounded values of transcendental functions. */
    static final Rounding OF_FUNCTIONS = new Rounding(1e-9);

    static Rounding of(Sample sample) {
        return sample.exact() ? NONE : OF_FUNCTIONS;
    }

    /** The same values, with error bounds at least this wide on the reals among the slots. */
    Valuation widened(Valuation values, Collection<Slot> slots) {
        Valuation.Builder wide = values.toBuilder();
        for (Slot slot : slots) {
            double radius = relative * Math.abs(values.value(slot));
            if (slot.type() == Type.REAL && radius > values.radius(slot)) {
                wide.set(slot, values.value(slot), radius);
            }
        }
        return wide.build();
    }

    /** The slots that have a value in the first valuation, and another or none in the second. */
    List<Slot> differing(List<Slot> slots, Valuation one, Valuation other) {
        Valuation wide = widened(one, slots);
        return slots.stream()
                .filter(slot -> !Double.isNaN(one.value(slot)))
                .filter(slot -> Double.isNaN(other.value(slot)) || !wide.agrees(other, slot))
                .toList();
    }
}
