package org.hcif.core.term;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Finds the decimal number that a computed real stands for: 0.3 for the result of {@code 0.1 + 0.2}. */
public final class Decimals {
    /** A decimal is short if it ends this many digits above the error bound, so that few are that near by chance. */
    private static final int SPARE_DIGITS = 3;

    /** A bound can be wide, as for acos near 1. No value moves by more than this, relative above 1. */
    private static final double LARGEST_CHANGE = 1e-10;

    private Decimals() {}

    /** The short decimal within {@code radius} of a value, or the value itself if there is none. */
    public static double shortest(double value, double radius) {
        if (radius == 0 || !Double.isFinite(value + radius)) {
            return value;
        }
        int places = (int) Math.floor(-Math.log10(radius)) - SPARE_DIGITS;
        double decimal = BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
        double allowed = Math.min(radius, LARGEST_CHANGE * Math.max(1, Math.abs(value)));
        return Math.abs(decimal - value) <= allowed ? decimal : value;
    }
}
