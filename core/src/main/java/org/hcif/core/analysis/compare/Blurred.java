package org.hcif.core.analysis.compare;

import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import org.hcif.core.expr.Type;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Undefined;
import org.hcif.core.term.Valuation;

/**
 * A computed valuation, and the same with radii that allow for how it was computed. Two models that agree in exact
 * arithmetic round differently, so a comparison counts as holding if it holds in either.
 */
record Blurred(Valuation sharp, Valuation wide) {
    private static final double RELATIVE = 1e-9;
    private static final double NUDGE = 1e-6;
    private static final double SAFETY = 8;

    /**
     * Blurs the slots that some predicates gave their values.
     *
     * @param predicates over the slots' {@link Slot#next()}, and present values in {@code before}
     */
    static Blurred of(Valuation sharp, Collection<Slot> slots, List<Term> predicates, Valuation before) {
        List<Slot> reals =
                slots.stream().filter(slot -> slot.type() == Type.REAL).toList();
        if (reals.isEmpty()) {
            return new Blurred(sharp, sharp);
        }
        Valuation.Builder wide = sharp.toBuilder();
        reals.forEach(slot -> widen(wide, slot, RELATIVE * Math.abs(sharp.value(slot))));
        for (Term predicate : predicates) {
            for (Term comparison : Rewriter.find(predicate, term -> term.op() == Op.COMPARE && term.hasUnknown())) {
                for (Slot slot : Rewriter.slots(comparison, Op.NEXT)) {
                    if (reals.contains(slot) && comparison.arg(0).type() != Type.BOOL) {
                        widen(wide, slot, noise(comparison, slot, sharp, before));
                    }
                }
            }
        }
        return new Blurred(sharp, wide.build());
    }

    private static void widen(Valuation.Builder valuation, Slot slot, double radius) {
        if (radius > valuation.view().radius(slot) && Double.isFinite(radius)) {
            valuation.set(slot, valuation.view().value(slot), radius);
        }
    }

    /** How far rounding in a comparison moves the value that lies on its boundary; cancellation can make that far. */
    private static double noise(Term comparison, Slot slot, Valuation values, Valuation before) {
        Term residual = Terms.subtract(comparison.arg(0), comparison.arg(1));
        Evaluator evaluator = new Evaluator(before);
        double value = values.value(slot);
        double nudge = NUDGE * (value == 0 ? 1 : Math.abs(value));
        try {
            double there = evaluator.real(bound(
                    residual, values.toBuilder().set(slot, value + nudge, 0).build()));
            double here = evaluator.real(bound(residual, values));
            double radius = SAFETY * evaluator.radius();
            return Math.abs(here) > radius ? 0 : radius * nudge / Math.abs(there - here);
        } catch (Undefined undefined) {
            return 0;
        }
    }

    private static Term bound(Term term, Valuation values) {
        Evaluator evaluator = new Evaluator(values);
        return Rewriter.bind(term, slot -> evaluator.constant(slot.old()));
    }

    /** Whether a predicate over present values holds here. It throws {@link Undefined} if it has no value. */
    boolean satisfies(Term predicate) {
        return holds(predicate, (atom, values) -> new Evaluator(values).holds(atom));
    }

    /** The same for one whose step variables stand for this valuation. */
    boolean satisfies(Term predicate, Valuation before) {
        Evaluator evaluator = new Evaluator(before);
        return holds(predicate, (atom, values) -> evaluator.holds(bound(atom, values)));
    }

    private boolean holds(Term predicate, BiPredicate<Term, Valuation> test) {
        return switch (predicate.op()) {
            case AND -> predicate.args().stream().allMatch(operand -> holds(operand, test));
            case OR -> predicate.args().stream().anyMatch(operand -> holds(operand, test));
            case IF -> holds(predicate.arg(test.test(predicate.arg(0), sharp) ? 1 : 2), test);
            default -> test.test(predicate, sharp) || test.test(predicate, wide);
        };
    }
}
