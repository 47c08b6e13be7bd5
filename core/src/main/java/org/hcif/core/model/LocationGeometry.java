package org.hcif.core.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a location is drawn, in the coordinates of its automaton. The box grows past its size to fit its contents.
 *
 * @param initAngle where the init arrow meets the box, in degrees clockwise from the right; absent for the default
 * @param termAngle the same for the termination arrow
 */
public record LocationGeometry(
        double x,
        double y,
        double width,
        double height,
        boolean folded,
        @Nullable Double initAngle,
        @Nullable Double termAngle) {}
