package org.hcif.core.term;

/** Polynomials in θ on [0, 1], as arrays of coefficients, lowest first. */
public final class Polynomials {
    private static final double[][] INVERSE_BINOMIALS = inverseBinomials();

    private Polynomials() {}

    private static double[][] inverseBinomials() {
        double[][] table = new double[TaylorModel.DEGREE + 1][];
        for (int n = 0; n < table.length; n++) {
            table[n] = new double[n + 1];
            double binomial = 1;
            for (int k = 0; k <= n; k++) {
                table[n][k] = 1 / binomial;
                binomial = binomial * (n - k) / (k + 1);
            }
        }
        return table;
    }

    public static double value(double[] coefficients, double theta) {
        return value(coefficients, 0, coefficients.length, theta);
    }

    /** For {@code count} coefficients that start at {@code from}. */
    public static double value(double[] coefficients, int from, int count, double theta) {
        double value = 0;
        for (int i = count - 1; i >= 0; i--) {
            value = value * theta + coefficients[from + i];
        }
        return value;
    }

    public static double slope(double[] coefficients, double theta) {
        return slope(coefficients, 0, coefficients.length, theta);
    }

    public static double slope(double[] coefficients, int from, int count, double theta) {
        double slope = 0;
        for (int i = count - 1; i >= 1; i--) {
            slope = slope * theta + i * coefficients[from + i];
        }
        return slope;
    }

    static double[] derivative(double[] coefficients) {
        double[] derivative = new double[Math.max(1, coefficients.length - 1)];
        for (int i = 1; i < coefficients.length; i++) {
            derivative[i - 1] = i * coefficients[i];
        }
        return derivative;
    }

    /** Turns a polynomial into its part over {@code [from, from + width]}, stretched to [0, 1]. */
    public static void restrict(double[] part, double from, double width) {
        for (int i = 0; from != 0 && i < part.length - 1; i++) {
            for (int j = part.length - 2; j >= i; j--) {
                part[j] += from * part[j + 1];
            }
        }
        double scale = 1;
        for (int i = 1; i < part.length; i++) {
            scale *= width;
            part[i] *= scale;
        }
    }

    /** Lower and upper bound on [0, 1]: the graph lies in the convex hull of the Bernstein coefficients. */
    static double[] range(double[] coefficients) {
        int degree = coefficients.length - 1;
        if (degree <= 1) {
            double end = degree == 0 ? coefficients[0] : coefficients[0] + coefficients[1];
            return new double[] {Math.min(coefficients[0], end), Math.max(coefficients[0], end)};
        }
        double[] bernstein = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            bernstein[i] = coefficients[i] * INVERSE_BINOMIALS[degree][i];
        }
        double low = bernstein[0];
        double high = low;
        for (int i = 1; i <= degree; i++) {
            for (int j = degree; j >= i; j--) {
                bernstein[j] += bernstein[j - 1];
            }
            low = bernstein[i] < low ? bernstein[i] : low;
            high = bernstein[i] > high ? bernstein[i] : high;
        }
        return new double[] {low, high};
    }
}
