package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Op;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.TaylorModel;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Follows the sign of one smooth term. Around zero lies a band as wide as the term's error. Passing through it is a
 * crossing, and dipping into it is a touch. Staying in it is neither: that is how a limit is approached.
 */
final class CrossingDetector extends EventSource {
    /** The sign after a pole, where the detector ends. */
    static final int UNKNOWN = 2;

    private static final int MAX_STRIDES_IN_BAND = 200;
    private static final int FULL_STRIDES_TO_LEAVE_ZERO = 4;
    private static final int HIGHEST_DERIVATIVE = 4;

    /** This many band widths from zero, a value shows its sign beyond doubt. */
    private static final double WELL_CLEAR = 8;

    /** A hop lower than this many band widths is timed by its Taylor series, as its values are mostly rounding. */
    private static final double LOW_HOP = 1e6;

    /** What the questions were about, and the same with derivatives and algebraic variables spelt out. */
    final Term key;

    final Term term;
    final Instant born;
    final List<Subscription> subscribers = new ArrayList<>(2);

    /** The sign from the present instant on. */
    int sign;

    /** The instant of its last crossing. */
    Instant crossed = Instant.NEVER;

    /** Whether it was zero at its birth. */
    boolean bornOnZero;

    /** If it was, how long its slope then takes to carry it clear of the band. */
    double clearance;

    /** How far its last crossing may be from the true one, even where that is too far to count as one instant. */
    double doubt;

    /** Whether zero counts as reached when the term stays in the band. */
    boolean isEdge;

    /** How far the starts of its motions may be from the true ones. */
    private final double inheritedSpread;

    private final Signal signal;
    private final RootIsolator isolator;

    /** It adds itself here whenever it moves on inside the band while counting as off zero. */
    private final Set<CrossingDetector> lingerers;

    /** The sign as far as the scan has come. */
    private int side;

    private int stridesInBand;
    private @Nullable Instant arrival;
    private boolean lingering;

    /** Between these two instants the scan has found the term well away from the band. */
    private Instant clearFrom = Instant.NEVER;

    private Instant clearUntil = Instant.ZERO;

    CrossingDetector(
            long serial,
            Term key,
            Term term,
            Signal signal,
            Instant born,
            double inheritedSpread,
            Set<CrossingDetector> lingerers) {
        super(serial, born);
        this.key = key;
        this.term = term;
        this.signal = signal;
        this.lingerers = lingerers;
        this.born = born;
        this.inheritedSpread = inheritedSpread;
        this.isolator = new RootIsolator(signal, born);
    }

    /** Finds the sign just after the birth. */
    void begin(InitialDerivatives derivatives) {
        if (!isolator.isDefined() && (signal.isStill() || !isolator.leavePole())) {
            // The evaluator names the cause if it can.
            derivatives.sign(0);
            throw new Undefined("an overflow or a division by zero");
        }
        side = isolator.position().equals(born) ? derivatives.sign(0) : isolator.sign();
        bornOnZero = side == 0;
        if (bornOnZero && !signal.isStill()) {
            TaylorModel series = signal.enclose(born, seriesScale());
            clearance = 8 * (isolator.radius() + series.noise()) * seriesScale() / Math.abs(series.coefficient(1));
        }
        if (signal.isStill()) {
            frontier = Instant.NEVER;
        } else if (side == 0 && hopsLow(derivatives)) {
            return;
        } else {
            if (side == 0) {
                leaveZero(derivatives);
            }
            lingering = isolator.sign() != side || side == 0;
            if (pending == null) {
                moveFrontier();
            }
        }
        sign = side;
    }

    /** Whether the values at an instant are sure to show its sign. */
    boolean isClearAt(Instant time) {
        return !clearFrom.isAfter(time) && !time.isAfter(clearUntil);
    }

    /** Whether it is inside the band while counting as off zero. */
    boolean isLingering() {
        return lingering && side != 0;
    }

    /** Whether it compares moving quantities with each other, so that its crossing fixes the value of none. */
    boolean isBetweenVariables() {
        return signal.movingInputs() > 1;
    }

    /** A stretch short enough for a Taylor model over it to be the Taylor series at the birth. */
    private double seriesScale() {
        return 1e-6 * Math.min(1, signal.nextJoint(born).since(born));
    }

    /** The time itself is known better than any variable, whatever the spreads say. */
    @Override
    double vagueness() {
        return signal.readsOnlyTime() ? 0 : super.vagueness();
    }

    private boolean hopsLow(InitialDerivatives derivatives) {
        double scale = seriesScale();
        TaylorModel series = signal.enclose(born, scale);
        double slope = series.coefficient(1);
        double length = -slope / series.coefficient(2);
        if (!(length > 0
                && Math.abs(slope) * length < LOW_HOP * isolator.radius() + LOW_HOP * series.noise()
                && Math.abs(series.coefficient(3)) * length * length < 1e-3 * Math.abs(slope)
                && derivatives.sign(1) * slope > 0)) {
            return false;
        }
        for (int i = 0; i < 4; i++) {
            length = -slope
                    / (series.coefficient(2) + length * (series.coefficient(3) + length * series.coefficient(4)));
        }
        sign = slope > 0 ? 1 : -1;
        side = -sign;
        lingering = true;
        isolator.moveTo(born.plus(length * scale));
        doubt = derivatives.slopeError() * length * scale;
        found(new Crossing(isolator.position(), 1e-12 * length * scale, side));
        return true;
    }

    private void leaveZero(InitialDerivatives derivatives) {
        for (int full = 0, all = 0; full < FULL_STRIDES_TO_LEAVE_ZERO && all < 2 * MAX_STRIDES_IN_BAND; all++) {
            isolator.advance(true);
            if (!isolator.isDefined()) {
                found(new Crossing(isolator.position(), 0, UNKNOWN));
                break;
            }
            side = isolator.sign();
            if (side != 0) {
                return;
            }
            full += isolator.tookFullStride() ? 1 : 0;
        }
        for (int order = 1; order <= HIGHEST_DERIVATIVE && side == 0; order++) {
            side = derivatives.sign(order);
        }
    }

    @Override
    void scan() {
        if (isolator.position().time() > 1e300) {
            frontier = Instant.NEVER;
            return;
        }
        isolator.advance(side == 0);
        if (!isolator.isDefined()) {
            found(new Crossing(
                    isolator.position(),
                    Instant.MAX_SPREAD / 1e3 * isolator.position().time(),
                    UNKNOWN));
        } else if (isolator.sign() == 0) {
            stayInBand();
        } else if (isolator.sign() != side) {
            cross(side == 0 ? frontier : root(isolator.position()), isolator.sign());
        } else if (stridesInBand > 0 && !lingering) {
            touch();
        } else {
            lingering = false;
            moveFrontier();
        }
    }

    @Override
    ModelFault stall(String pace) {
        return fault(
                "no progress: ",
                "changes too fast to follow" + pace + ". If it is meant to be so fast, end the run earlier");
    }

    /** A fault that is blamed on the predicates which rely on this detector. */
    ModelFault fault(String lead, String what) {
        List<Origin> origins = subscribers.stream()
                .flatMap(subscription -> subscription.origins.apply(key).stream())
                .distinct()
                .toList();
        String names = Rewriter.slots(key, Op.OLD).stream().map(Slot::name).collect(Collectors.joining(", "));
        return new ModelFault(
                lead + "a comparison on " + names + (origins.isEmpty() ? "" : " in " + origins.get(0)) + " " + what,
                origins);
    }

    /** Goes on after the pending crossing. */
    void resume() {
        pending = null;
        sign = side;
        clearFrom = Instant.NEVER;
        moveFrontier();
    }

    private void moveFrontier() {
        frontier = isolator.position();
        stridesInBand = 0;
        clearFrom =
                Math.abs(isolator.value()) > WELL_CLEAR * isolator.radius() ? clearFrom.min(frontier) : Instant.NEVER;
        clearUntil = frontier;
        arrival = null;
        signal.release(frontier);
        if (isLingering()) {
            lingerers.add(this);
        }
    }

    private void stayInBand() {
        if (lingering) {
            moveFrontier();
            return;
        }
        stridesInBand++;
        if (arrival == null || (side * signal.value(arrival) > 0 && side * isolator.value() <= 0)) {
            arrival = isolator.position();
        }
        if (stridesInBand > MAX_STRIDES_IN_BAND || (stridesInBand > 2 && stayOutlastsApproach())) {
            if (isEdge) {
                cross(side * signal.value(arrival) > 0 ? arrival : root(arrival), 0);
            } else {
                lingering = true;
                moveFrontier();
            }
        }
    }

    private boolean stayOutlastsApproach() {
        return arrival != null
                && isolator.position().since(arrival) > 4 * arrival.since(born)
                && isolator.tookFullStride();
    }

    private void cross(Instant time, int after) {
        double width = isolator.position().since(frontier);
        signal.sample(time);
        double spread = signal.radius() / Math.abs(signal.slope(time, width));
        doubt = spread < width ? spread : 0;
        report(time, spread < width ? spread : 1e-4 * width, after);
    }

    /** The band is wide at a touch, but the instant at which the slope turns is sharp. */
    private void touch() {
        double width = isolator.position().since(frontier);
        double low = 0;
        double high = width;
        for (int i = 0; i < 60; i++) {
            double middle = (low + high) / 2;
            if (side * signal.slope(frontier.plus(middle), width) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        doubt = 0;
        report(frontier.plus(high), 1e-4 * width, side);
    }

    private void report(Instant time, double spread, int after) {
        found(new Crossing(time, Math.min(spread + inheritedSpread, Instant.MAX_SPREAD * time.time()), after));
        side = after;
        lingering = after == 0;
    }

    /** The part of a crossing's spread that is this detector's own. */
    double ownSpread(Crossing crossing) {
        return Math.max(0, crossing.spread() - inheritedSpread);
    }

    /** The zero between the frontier and {@code end}. */
    private Instant root(Instant end) {
        Instant from = frontier;
        double width = end.since(from);
        double first = scaled(from);
        if (!(side * first > 0)) {
            return from;
        }
        if (!(side * scaled(from.plus(width)) < 0)) {
            return end;
        }
        // Scaled, as the solver multiplies values, and a product of tiny ones is 0.
        double unit = Math.abs(first);
        return from.plus(new BrentSolver(0x1p-53, Double.MIN_NORMAL, 0)
                .solve(Integer.MAX_VALUE, offset -> scaled(from.plus(offset)) / unit, 0, width));
    }

    private double scaled(Instant time) {
        return Math.max(-1e300, Math.min(1e300, signal.value(time)));
    }
}
