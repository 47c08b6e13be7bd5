package org.hcif.core.flow;

import java.util.function.Consumer;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;
import org.hcif.core.term.Valuation;

/**
 * Makes a valuation show what a watch knows: exactly 5 where {@code x} crosses 5, and really above 5 just after. It moves
 * one variable, and no further than that variable is uncertain anyway. Then the valuation alone decides every predicate,
 * also in the locations that come next.
 */
final class Settler {
    private static final int MAX_NUDGES = 8;

    /** How many radii from zero a term must be for its sign to be beyond doubt, even as a divisor. */
    private static final double ROOM = 6;

    private final Valuation.Builder valuation;
    private final Consumer<Slot> onMoved;

    Settler(Valuation.Builder valuation, Consumer<Slot> onMoved) {
        this.valuation = valuation;
        this.onMoved = onMoved;
    }

    /** Puts the term on zero. */
    void snap(Term term) {
        settle(term, 0);
    }

    /** Gives the term a sign, unless it clearly has it already. */
    void nudge(Term term, int sign) {
        try {
            Evaluator evaluator = new Evaluator(valuation.view());
            double value = evaluator.real(term);
            if (sign != 0 && !(sign * value > ROOM * evaluator.radius())) {
                settle(term, sign);
            }
        } catch (Undefined atPole) {
            settle(term, sign);
        }
    }

    private void settle(Term term, int sign) {
        Slot lever = null;
        double leverSlope = 0;
        double best = -1;
        for (Slot slot : Rewriter.slots(term, Op.OLD)) {
            double slope = slot.role() == Slot.Role.CONTINUOUS ? slope(term, slot) : 0;
            double weight = Math.abs(slope) * valuation.view().radius(slot);
            if (slope != 0 && weight > best) {
                lever = slot;
                leverSlope = slope;
                best = weight;
            }
        }
        if (lever != null) {
            move(term, sign, lever, leverSlope);
        }
    }

    private double slope(Term term, Slot slot) {
        double value = valuation.view().value(slot);
        double radius = valuation.view().radius(slot);
        double step = Math.max(Math.max(0x1p-24 * Math.abs(value), 64 * radius), 1e-280);
        double above = valueWith(term, slot, value + step);
        double below = valueWith(term, slot, value - step);
        valuation.set(slot, value, radius);
        double slope = (above - below) / ((value + step) - (value - step));
        return Double.isFinite(slope) ? slope : 0;
    }

    private double valueWith(Term term, Slot slot, double value) {
        valuation.set(slot, value, 0);
        return read(new Evaluator(valuation.view()), term);
    }

    private static double read(Evaluator evaluator, Term term) {
        try {
            return evaluator.real(term);
        } catch (Undefined undefined) {
            return Double.NaN;
        }
    }

    private void move(Term term, int sign, Slot lever, double slope) {
        double original = valuation.view().value(lever);
        double radius = valuation.view().radius(lever);
        double leeway = 16 * radius + 2 * Watch.MAX_SPREAD * Math.abs(original) + 1e-280;
        valuation.set(lever, original, 0);
        Evaluator evaluator = new Evaluator(valuation.view());
        double residual = read(evaluator, term);
        double others = evaluator.radius() / Math.abs(slope);
        double zero = original - residual / slope;
        zero = Math.abs(zero) <= Math.max(radius, 1e-6 * Math.abs(original)) && sign == 0 ? 0 : zero;
        double margin = sign == 0 ? 0 : (ROOM + 1) * others + 2 * Math.ulp(zero) + 1e-290;
        for (int i = 0;
                i < MAX_NUDGES && Math.abs(zero - original) + margin <= leeway + 4 * ROOM * others;
                i++, margin *= 2) {
            valuation.set(
                    lever, zero + sign * Math.signum(slope) * margin, sign == 0 ? others + unsure(zero, others) : 0);
            Evaluator check = new Evaluator(valuation.view());
            double value = read(check, term);
            if (!Double.isNaN(value) && Evaluator.signWithin(value, check.radius()) == sign) {
                onMoved.accept(lever);
                return;
            }
        }
        valuation.set(lever, original, radius);
    }

    /** A bound that is exact leaves the variable exact. */
    private static double unsure(double value, double others) {
        return others == 0 ? 0 : Math.ulp(value);
    }
}
