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
    private final double timeError;

    /** {@code curves} has one for each group that moves; {@code timeError} is how far the true instant may be from {@code time}. */
    LazyValues(FlowGroups groups, DenseOutput[] curves, Instant time, double timeError) {
        this.groups = groups;
        this.curves = curves;
        this.time = time;
        this.timeError = timeError;
    }

    @Override
    public boolean gives(int slotIndex) {
        FlowGroups.Position position = groups.position(slotIndex);
        return position != null && curves[position.group()] != null;
    }

    @Override
    public double value(int slotIndex) {
        FlowGroups.Position position = Objects.requireNonNull(groups.position(slotIndex));
        DenseOutput curve = curves[position.group()];
        return position.isRate()
                ? curve.slope(position.column(), curve.offset(time))
                : curve.value(position.column(), curve.offset(time));
    }

    @Override
    public double radius(int slotIndex) {
        FlowGroups.Position position = Objects.requireNonNull(groups.position(slotIndex));
        DenseOutput curve = curves[position.group()];
        double offset = curve.offset(time);
        double slope = curve.slope(position.column(), offset);
        return position.isRate()
                ? curve.radiusOfSlope(position.column(), slope)
                : curve.radius(position.column(), offset)
                        + DenseOutput.errorFromTime(timeError, curve.value(position.column(), offset), slope);
    }
}
