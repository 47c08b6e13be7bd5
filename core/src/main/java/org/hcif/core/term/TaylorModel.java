package org.hcif.core.term;

/**
 * Encloses a function of θ on [0, 1]: it lies within {@code remainder + noise} of a polynomial, and between {@code low}
 * and {@code high}. The remainder bounds what the polynomial leaves out; the noise bounds rounding. Unlike intervals
 * alone, polynomials cancel, so {@code x - x} is enclosed as 0 however far x moves.
 */
public final class TaylorModel {
    /** The degree of the polynomial, which is that of the integrators' dense output. */
    public static final int DEGREE = 7;

    static final TaylorModel ANYTHING = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final double ROUNDING = 2 * Radii.EPSILON;

    private final double[] coefficients;
    private final double remainder;
    private final double noise;
    private final double size;
    private final double low;
    private final double high;

    private TaylorModel(double[] coefficients, double remainder, double noise, double low, double high) {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum += Math.abs(coefficient);
        }
        boolean finite = Double.isFinite(sum + remainder + noise);
        this.coefficients = finite ? coefficients : new double[1];
        this.remainder = finite ? remainder : Double.POSITIVE_INFINITY;
        this.size = finite ? sum : 0;
        this.noise = finite ? noise + ROUNDING * sum : 0;
        double slack = this.remainder + this.noise;
        double[] hull = Polynomials.range(this.coefficients);
        this.low = low > hull[0] - slack ? low : hull[0] - slack;
        this.high = high < hull[1] + slack ? high : hull[1] + slack;
    }

    /** The polynomial with these coefficients, lowest first. It keeps the array. */
    public static TaylorModel of(double... coefficients) {
        double only = coefficients.length == 1 ? coefficients[0] : Double.NaN;
        return new TaylorModel(coefficients, 0, 0, only, only);
    }

    static TaylorModel between(double low, double high) {
        return new TaylorModel(new double[] {low / 2 + high / 2}, high / 2 - low / 2, 0, low, high);
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    public double remainder() {
        return remainder;
    }

    public double noise() {
        return noise;
    }

    public double coefficient(int power) {
        return power < coefficients.length ? coefficients[power] : 0;
    }

    /** The greatest absolute value that the function may have. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    /** A bound on how far the polynomial moves from its start. */
    double variation() {
        double sum = 0;
        for (int i = 1; i < coefficients.length; i++) {
            sum += Math.abs(coefficients[i]);
        }
        return sum;
    }

    /** Whether the polynomial rises all the way, or falls all the way, with at least this slope. */
    public boolean isMonotone(double leastSlope) {
        double[] slope = Polynomials.range(Polynomials.derivative(coefficients));
        return slope[0] >= leastSlope || slope[1] <= -leastSlope;
    }

    /** Where the polynomial turns, if it starts out rising and ends falling or the other way round; else NaN. */
    public double turningPoint() {
        double first = Math.signum(coefficient(1));
        if (!(first * Polynomials.slope(coefficients, 1) < 0)) {
            return Double.NaN;
        }
        double before = 0;
        for (double step = 0.5; step > 0x1p-54; step /= 2) {
            before += first * Polynomials.slope(coefficients, before + step) > 0 ? step : 0;
        }
        return before;
    }

    boolean isConstant() {
        return coefficients.length == 1 && remainder == 0;
    }

    TaylorModel plus(TaylorModel other) {
        return combined(other, 1, low + other.low, high + other.high);
    }

    TaylorModel minus(TaylorModel other) {
        return combined(other, -1, low - other.high, high - other.low);
    }

    private TaylorModel combined(TaylorModel other, int sign, double least, double greatest) {
        double[] sum = new double[Math.max(coefficients.length, other.coefficients.length)];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = coefficient(i) + sign * other.coefficient(i);
        }
        return new TaylorModel(sum, remainder + other.remainder, noise + other.noise, least, greatest);
    }

    TaylorModel plus(double constant) {
        return plus(of(constant));
    }

    TaylorModel times(double factor) {
        return times(of(factor));
    }

    TaylorModel times(TaylorModel other) {
        double[] a = coefficients;
        double[] b = other.coefficients;
        double[] product = new double[Math.min(a.length + b.length - 1, DEGREE + 1)];
        double dropped = 0;
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                if (i + j <= DEGREE) {
                    product[i + j] += a[i] * b[j];
                } else {
                    dropped += Math.abs(a[i] * b[j]);
                }
            }
        }
        double p = low * other.low;
        double q = low * other.high;
        double r = high * other.low;
        double s = high * other.high;
        return new TaylorModel(
                product,
                dropped + size * other.remainder + other.size * remainder + remainder * other.remainder,
                (size + remainder) * other.noise + (other.size + other.remainder + other.noise) * noise,
                Math.min(Math.min(p, q), Math.min(r, s)),
                Math.max(Math.max(p, q), Math.max(r, s)));
    }

    /** The same model, with a range that is known on other grounds. */
    TaylorModel within(double least, double greatest) {
        return new TaylorModel(coefficients, remainder, noise, Math.max(low, least), Math.min(high, greatest));
    }

    /** The polynomial with another remainder and noise. */
    TaylorModel withErrors(double newRemainder, double newNoise) {
        return new TaylorModel(coefficients, newRemainder, newNoise, Double.NaN, Double.NaN);
    }
}
