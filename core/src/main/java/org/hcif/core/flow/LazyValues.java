package org.hcif.core.flow;

import java.util.Objects;
import org.hcif.core.flow.equations.FlowGroups;
import org.hcif.core.flow.integration.DenseOutput;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.term.Valuation;

/** The continuous variables and their derivatives at one instant, each worked out only when it is read. */
final class LazyValues implements Valuation.Source {
    private final FlowGroups groups;
    private final DenseOutput[] curves;
    private final Instant time;
    private final double spread;

    /** {@code curves} has one for each group that moves; {@code spread} is how far the true instant may be from {@code time}. */
    LazyValues(FlowGroups groups, DenseOutput[] curves, Instant time, double spread) {
        this.groups = groups;
        this.curves = curves;
        this.time = time;
        this.spread = spread;
    }

    @Override
    public boolean gives(int slotIndex) {
        FlowGroups.Seat seat = groups.seat(slotIndex);
        return seat != null && curves[seat.group()] != null;
    }

    @Override
    public double value(int slotIndex) {
        FlowGroups.Seat seat = Objects.requireNonNull(groups.seat(slotIndex));
        DenseOutput curve = curves[seat.group()];
        return seat.isRate()
                ? curve.slope(seat.column(), curve.offset(time))
                : curve.value(seat.column(), curve.offset(time));
    }

    @Override
    public double radius(int slotIndex) {
        FlowGroups.Seat seat = Objects.requireNonNull(groups.seat(slotIndex));
        DenseOutput curve = curves[seat.group()];
        double offset = curve.offset(time);
        double slope = curve.slope(seat.column(), offset);
        return seat.isRate()
                ? curve.radiusOfSlope(seat.column(), slope)
                : curve.radius(seat.column(), offset)
                        + DenseOutput.blur(spread, curve.value(seat.column(), offset), slope);
    }
}
