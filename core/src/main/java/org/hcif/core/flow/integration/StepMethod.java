package org.hcif.core.flow.integration;

/** A way to take one integration step with dense output. */
interface StepMethod {
    /** Where a step starts: the columns, their slopes, the rounding in those, and the largest values so far. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Start(double[] state, double[] slopes, double[] noise, double[] peaks, Tolerance tolerance) {
        /** Keeps a variable that decays for ever from being followed into the subnormal numbers. */
        static final double UNDERFLOW = 1e-290;

        /** The absolute part of the allowed error, for a step whose {@link StepMethod#memory} is {@code duration}. */
        double floor(int column, double duration) {
            return tolerance.absolute() + UNDERFLOW + 4 * duration * noise[column];
        }

        double allowed(int column, double end, double floor) {
            return tolerance.relative() * Math.max(Math.abs(state[column]), Math.abs(end)) + floor;
        }
    }

    /**
     * A step that may or may not be good enough.
     *
     * @param error relative to what is allowed; NaN if the step left the domain of the flow or did not converge
     * @param polynomials each column as a polynomial in the share θ of the step
     * @param allowed the error that was allowed in each column
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Trial(double error, double[][] polynomials, double[] end, double[] endSlopes, double[] allowed) {
        static final Trial FAILED = new Trial(Double.NaN, new double[0][], new double[0], new double[0], new double[0]);
    }

    Trial attempt(Start start, double length);

    /** How long an error in a column's slope accumulates: the whole step, or less if the column decays fast. */
    default double memory(int column, double length) {
        return length;
    }
}
