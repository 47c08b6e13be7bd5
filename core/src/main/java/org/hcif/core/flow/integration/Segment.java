package org.hcif.core.flow.integration;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.hcif.core.flow.equations.Flow;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Op;
import org.hcif.core.term.Slot;
import org.hcif.core.term.TaylorModel;
import org.hcif.core.term.Term;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * One integration step of a group, in a lazy linked list: the next segment is computed on first use. There are no
 * backward links, so segments that every reader has passed can be garbage-collected.
 */
public final class Segment {
    public final Flow flow;
    public final DenseOutput curve;
    public final Instant start;
    public final Instant end;

    /** If set, the motion cannot go past {@link #start}; this piece only shows the direction that it would take. */
    public final @Nullable ModelFault fault;

    // Copies of two values that every event reads for every group, kept here for speed.
    public final boolean dependentsMatter;
    private final double endTime;

    private final Supplier<Segment> integrator;
    private @Nullable Segment next;
    private @Nullable Pole pole;

    Segment(Flow flow, DenseOutput curve, Supplier<Segment> integrator, @Nullable ModelFault fault) {
        this.flow = flow;
        this.curve = curve;
        this.start = curve.start;
        this.end = start.plus(curve.length);
        this.integrator = integrator;
        this.fault = fault;
        dependentsMatter = flow.dependentsMatter;
        endTime = end.time();
    }

    /** The straight line from the last step to a pole of the flow. */
    static Segment toPole(
            Flow flow, Instant start, double[] state, double[] slopes, DenseOutput.Errors errors, Pole pole) {
        Segment line = line(flow, start, state, slopes, errors, pole.fault());
        line.pole = pole;
        return line;
    }

    /** Set if the {@link #fault} is a pole, which lies a little after the start. */
    @Nullable
    public Pole pole() {
        return pole;
    }

    /** An endless straight line. */
    static Segment line(
            Flow flow,
            Instant start,
            double[] state,
            double[] slopes,
            DenseOutput.Errors errors,
            @Nullable ModelFault fault) {
        double[][] polynomials = new double[state.length][];
        for (int i = 0; i < state.length; i++) {
            polynomials[i] = new double[] {state[i], Double.isFinite(slopes[i]) ? slopes[i] : 0};
        }
        return new Segment(
                flow, new DenseOutput(start, Double.POSITIVE_INFINITY, polynomials, errors), Segment::none, fault);
    }

    /** A trial step, which can be evaluated but has no successor. */
    static Segment unchecked(Flow flow, Instant start, double length, double[][] polynomials) {
        double[] none = new double[polynomials.length];
        return new Segment(
                flow,
                new DenseOutput(start, length, polynomials, new DenseOutput.Errors(none, none)),
                Segment::none,
                null);
    }

    private static Segment none() {
        throw new IllegalStateException("this piece has no successor");
    }

    public Segment next() {
        if (next == null) {
            next = integrator.get();
        }
        return next;
    }

    /** The segment, from this one on, that contains {@code time}. Where two meet, the earlier one. */
    public Segment reaching(Instant time) {
        Segment segment = this;
        while (time.time() >= segment.endTime && time.isAfter(segment.end)) {
            segment = segment.next();
        }
        return segment;
    }

    /** Whether a column never moves. */
    public boolean isStill(int column) {
        return fault == null && curve.isStill(column);
    }

    /** An input of a tape over this group: a continuous variable, a guess or time. */
    double value(Term input, double offset) {
        int column = flow.column(input);
        if (column < 0) {
            return start.plus(offset).time();
        }
        return input.op() == Op.HELD ? curve.slope(column, offset) : curve.value(column, offset);
    }

    public TaylorModel enclose(Term input, double offset, double width) {
        int column = flow.column(input);
        if (column < 0) {
            return TaylorModel.of(value(input, offset), width);
        }
        return input.op() == Op.HELD
                ? TaylorModel.of(curve.slope(column, offset))
                : curve.enclose(column, offset, width);
    }

    /**
     * Writes the group's slots as they are at {@code time}, which the valuation holds already.
     *
     * @param timeError how far the true instant may be from {@code time}
     */
    public void write(Instant time, double timeError, Valuation.Builder valuation) {
        double offset = curve.offset(time);
        int[] slots = flow.slotIndices;
        for (int column = 0; column < slots.length / 2; column++) {
            double slope = curve.slope(column, offset);
            if (fault == null) {
                valuation.set(slots[2 * column + 1], slope, curve.radiusOfSlope(column, slope));
            }
            if (slots[2 * column] >= 0) {
                double value = curve.value(column, offset);
                valuation.set(
                        slots[2 * column],
                        value,
                        curve.radius(column, offset) + DenseOutput.errorFromTime(timeError, value, slope));
            }
        }
        if (flow.isConstrained() && fault == null) {
            project(time, valuation);
        }
        if (dependentsMatter) {
            flow.complete(valuation);
        }
    }

    private void project(Instant time, Valuation.Builder valuation) {
        double offset = curve.offset(time);
        double[] state = new double[flow.slopes.size()];
        double[] slopes = new double[state.length];
        Arrays.setAll(state, column -> curve.value(column, offset));
        Arrays.setAll(slopes, column -> curve.slope(column, offset));
        flow.project(state, slopes, time.time(), new Evaluator(valuation.view()));
        List<Slot> variables = flow.group.states();
        for (int column = 0; column < variables.size(); column++) {
            valuation.set(variables.get(column), state[column], valuation.view().radius(variables.get(column)));
        }
    }
}
