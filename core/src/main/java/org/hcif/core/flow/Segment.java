package org.hcif.core.flow;

import java.util.function.Supplier;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Op;
import org.hcif.core.term.Polynomials;
import org.hcif.core.term.Slot;
import org.hcif.core.term.TaylorModel;
import org.hcif.core.term.Term;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * One piece of a group's motion: each column as a polynomial, with a bound on its error. The next piece is integrated
 * when someone first asks for it. Nothing links backwards, so pieces that everyone has passed are garbage.
 */
final class Segment {
    private static final double ROUNDING = 0x1p-51;

    /** The radius of each column at the start, and how much it grows over the piece, or over a unit of time. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Errors(double[] initial, double[] growth) {}

    final Flow flow;
    final Instant start;
    final Instant end;

    /** If set, the motion cannot go past {@link #start}; this piece only shows the direction that it would take. */
    final @Nullable ModelFault fault;

    private final double unit;
    private final double[][] polynomials;
    private final Errors errors;
    private final Supplier<Segment> integrator;
    private @Nullable Segment next;

    /** An endless piece has polynomials in time; any other, in the share of its length. */
    Segment(
            Flow flow,
            Instant start,
            double length,
            double[][] polynomials,
            Errors errors,
            Supplier<Segment> integrator,
            @Nullable ModelFault fault) {
        this.flow = flow;
        this.start = start;
        this.end = start.plus(length);
        this.unit = Double.isInfinite(length) ? 1 : length;
        this.polynomials = polynomials;
        this.errors = errors;
        this.integrator = integrator;
        this.fault = fault;
    }

    /** An endless straight line. */
    static Segment line(
            Flow flow, Instant start, double[] state, double[] slopes, Errors errors, @Nullable ModelFault fault) {
        double[][] polynomials = new double[state.length][];
        for (int i = 0; i < state.length; i++) {
            polynomials[i] = new double[] {state[i], Double.isFinite(slopes[i]) ? slopes[i] : 0};
        }
        return new Segment(flow, start, Double.POSITIVE_INFINITY, polynomials, errors, Segment::none, fault);
    }

    /** A trial step, to be looked at but not followed. */
    static Segment unchecked(Flow flow, Instant start, double length, double[][] polynomials) {
        double[] none = new double[polynomials.length];
        return new Segment(flow, start, length, polynomials, new Errors(none, none), Segment::none, null);
    }

    private static Segment none() {
        throw new IllegalStateException("this piece has no successor");
    }

    boolean isEndless() {
        return Double.isInfinite(end.time());
    }

    Segment next() {
        if (next == null) {
            next = integrator.get();
        }
        return next;
    }

    /** The piece, from this one on, that holds {@code time}; at a joint, the earlier one. */
    Segment reaching(Instant time) {
        Segment segment = this;
        while (time.isAfter(segment.end)) {
            segment = segment.next();
        }
        return segment;
    }

    /** Whether a column never moves. */
    boolean isStill(int column) {
        return isEndless() && fault == null && polynomials[column][1] == 0;
    }

    /** A column, {@code offset} after the start. */
    double value(int column, double offset) {
        return Polynomials.value(polynomials[column], offset / unit);
    }

    double slope(int column, double offset) {
        return Polynomials.slope(polynomials[column], offset / unit) / unit;
    }

    double radius(int column, double offset) {
        double theta = Math.abs(offset) / unit;
        double[] polynomial = polynomials[column];
        double moved =
                theta * (Math.abs(polynomial[1]) + (polynomial.length > 2 ? theta * Math.abs(polynomial[2]) : 0));
        double rounding = moved == 0 ? 0 : ROUNDING * (moved + Math.abs(polynomial[0]) / 2);
        return errors.initial()[column] + theta * errors.growth()[column] + rounding;
    }

    /** An input of a tape over this group: a continuous variable, a guess or time. */
    double value(Term input, double offset) {
        int column = flow.column(input);
        if (column < 0) {
            return start.plus(offset).time();
        }
        return input.op() == Op.HELD ? slope(column, offset) : value(column, offset);
    }

    TaylorModel enclose(Term input, double offset, double width) {
        int column = flow.column(input);
        if (column < 0) {
            return TaylorModel.of(value(input, offset), width);
        }
        return input.op() == Op.HELD ? TaylorModel.of(slope(column, offset)) : enclose(column, offset, width);
    }

    TaylorModel enclose(int column, double offset, double width) {
        return TaylorModel.of(Polynomials.restricted(polynomials[column], offset / unit, width / unit));
    }

    /**
     * Writes the group's slots as they are at {@code time}, which the valuation holds already.
     *
     * @param spread how far the true instant may be from {@code time}
     */
    void write(Instant time, double spread, Valuation.Builder valuation) {
        double offset = time.since(start);
        int states = flow.group.states().size();
        for (int column = 0; column < polynomials.length; column++) {
            double slope = isEndless() ? polynomials[column][1] : slope(column, offset);
            if (!isEndless()) {
                valuation.set(flow.slopes.get(column), slope, Valuation.MAX_RELATIVE_RADIUS * Math.abs(slope));
            }
            if (column < states) {
                Slot state = flow.group.states().get(column);
                double value = value(column, offset);
                double blur = Math.min(spread * Math.abs(slope), Valuation.MAX_RELATIVE_RADIUS * Math.abs(value));
                valuation.set(state, value, radius(column, offset) + blur);
            }
        }
        if (flow.dependentsMatter()) {
            flow.complete(valuation);
        }
    }
}
