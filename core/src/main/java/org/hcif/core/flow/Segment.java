package org.hcif.core.flow;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Op;
import org.hcif.core.term.Polynomials;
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
    private static final int RADIUS = TaylorModel.DEGREE + 1;
    private static final int GROWTH = RADIUS + 1;
    private static final int STRIDE = GROWTH + 1;

    /** The radius of each column at the start, and how much it grows over the piece, or over a unit of time. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Errors(double[] initial, double[] growth) {}

    final Flow flow;
    final Instant start;
    final Instant end;

    /** If set, the motion cannot go past {@link #start}; this piece only shows the direction that it would take. */
    final @Nullable ModelFault fault;

    // Every event reads every group's piece, so all that it needs lies together: these, and for each column its
    // coefficients, radius and growth.
    private final double startTime;
    private final double startRest;
    private final double endTime;
    private final double unit;
    private final double[] data;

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
        this.integrator = integrator;
        this.fault = fault;
        startTime = start.time();
        startRest = start.rest();
        endTime = end.time();
        unit = Double.isInfinite(length) ? 1 : length;
        data = new double[STRIDE * polynomials.length];
        for (int column = 0; column < polynomials.length; column++) {
            System.arraycopy(polynomials[column], 0, data, STRIDE * column, polynomials[column].length);
            data[STRIDE * column + RADIUS] = errors.initial()[column];
            data[STRIDE * column + GROWTH] = errors.growth()[column];
        }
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

    private boolean isEndless() {
        return endTime == Double.POSITIVE_INFINITY;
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
        while (time.time() >= segment.endTime && time.isAfter(segment.end)) {
            segment = segment.next();
        }
        return segment;
    }

    /** How long after the start {@code time} is. */
    double offset(Instant time) {
        return (time.time() - startTime) + (time.rest() - startRest);
    }

    /** Whether a column never moves. */
    boolean isStill(int column) {
        return isEndless() && fault == null && data[STRIDE * column + 1] == 0;
    }

    /** How long an endless piece takes to carry a column past the largest number. */
    double timeToOverflow(int column) {
        return isEndless()
                ? (Double.MAX_VALUE / 2 - Math.abs(data[STRIDE * column]) / 2) / Math.abs(data[STRIDE * column + 1])
                : Double.POSITIVE_INFINITY;
    }

    /** A column, {@code offset} after the start. */
    double value(int column, double offset) {
        return Polynomials.value(data, STRIDE * column, terms(), offset / unit);
    }

    double slope(int column, double offset) {
        return Polynomials.slope(data, STRIDE * column, terms(), offset / unit) / unit;
    }

    private int terms() {
        return isEndless() ? 2 : RADIUS;
    }

    double radius(int column, double offset) {
        return radiusAtShare(column, offset / unit);
    }

    private double radiusAtShare(int column, double share) {
        int at = STRIDE * column;
        double theta = Math.abs(share);
        double moved = theta * (Math.abs(data[at + 1]) + theta * Math.abs(data[at + 2]));
        double rounding = moved == 0 ? 0 : ROUNDING * (moved + Math.abs(data[at]) / 2);
        return data[at + RADIUS] + theta * data[at + GROWTH] + rounding;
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
        double[] polynomial = Arrays.copyOfRange(data, STRIDE * column, STRIDE * column + terms());
        Polynomials.restrict(polynomial, offset / unit, width / unit);
        return TaylorModel.of(polynomial);
    }

    /**
     * Writes the group's slots as they are at {@code time}, which the valuation holds already.
     *
     * @param spread how far the true instant may be from {@code time}
     */
    void write(Instant time, double spread, Valuation.Builder valuation) {
        double theta = offset(time) / unit;
        int[] slots = flow.slotIndices;
        int highest = terms() - 1;
        for (int column = 0; column < slots.length / 2; column++) {
            // Horner's rule for the value and the slope at once: this loop is most of what a bystander costs an event.
            double value = data[STRIDE * column + highest];
            double rise = 0;
            for (int power = highest - 1; power >= 0; power--) {
                rise = rise * theta + value;
                value = value * theta + data[STRIDE * column + power];
            }
            double slope = rise / unit;
            if (!isEndless()) {
                valuation.set(slots[2 * column + 1], slope, Valuation.MAX_RELATIVE_RADIUS * Math.abs(slope));
            }
            if (slots[2 * column] >= 0) {
                double blur = spread * Math.abs(slope);
                double cap = Valuation.MAX_RELATIVE_RADIUS * Math.abs(value);
                valuation.set(slots[2 * column], value, radiusAtShare(column, theta) + (blur < cap ? blur : cap));
            }
        }
        if (flow.dependentsMatter) {
            flow.complete(valuation);
        }
    }
}
