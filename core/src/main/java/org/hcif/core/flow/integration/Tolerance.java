package org.hcif.core.flow.integration;

/**
 * The error that one integration step may make in each variable: {@code relative} times the variable's size, plus
 * {@code absolute}. The default has no absolute part, so it fits any scale of units.
 */
public record Tolerance(double relative, double absolute) {
    private static final double FINEST = 1e-14;
    private static final double COARSEST = 1e-3;
    public static final Tolerance DEFAULT = new Tolerance(1e-12, 0);

    public Tolerance {
        if (!(relative >= FINEST && relative <= COARSEST)) {
            throw new IllegalArgumentException("the relative tolerance must lie between 1e-14 and 1e-3");
        }
        if (!(absolute >= 0 && Double.isFinite(absolute))) {
            throw new IllegalArgumentException("the absolute tolerance must be 0 or more");
        }
    }
}
