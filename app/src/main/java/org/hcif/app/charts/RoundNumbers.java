package org.hcif.app.charts;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hcif.core.term.Numbers;

/** Numbers of the form 1, 2 or 5 times a power of ten, for ticks and sliders. */
public final class RoundNumbers {
    /** A number with more digits before the point is written with an exponent. */
    private static final int PLAIN_DIGITS = 7;

    private RoundNumbers() {}

    /** The least one that is not below a positive size. */
    public static double atLeast(double size) {
        int exponent = (int) Math.floor(Math.log10(size));
        return IntStream.of(1, 2, 5, 10)
                .mapToDouble(digit -> Double.parseDouble(digit + "e" + exponent))
                .filter(round -> round >= size * (1 - 1e-12))
                .findFirst()
                .orElse(size);
    }

    /** A value in a range, with no more digits than a pointer can pick. The ends stay as they are. */
    public static double snapped(double value, double low, double high) {
        if (!(value > low && value < high)) {
            return value;
        }
        BigDecimal step = BigDecimal.valueOf(atLeast((high - low) / 200));
        double round = step.multiply(BigDecimal.valueOf(Math.rint(value / step.doubleValue())))
                .doubleValue();
        return Math.max(low, Math.min(high, round));
    }

    /**
     * Rounded to some significant digits. Digits before the point are never replaced by zeros, which would look exact.
     */
    public static String brief(double value, int digits) {
        double beforePoint = Math.floor(Math.log10(Math.abs(value))) + 1;
        return Numbers.rounded(value, beforePoint > digits && beforePoint <= PLAIN_DIGITS ? (int) beforePoint : digits);
    }

    /**
     * The multiples of a round step in a range: at most about {@code most} of them, and at least two if a step that is
     * no less than {@code finest} gives two.
     */
    static double[] between(double low, double high, double most, double finest) {
        if (!(high - low > Double.MIN_NORMAL && Double.isFinite(high - low))) {
            return new double[0];
        }
        double step = Math.max(finest, atLeast((high - low) / Math.max(1, most)));
        while (Math.floor(high / step) - Math.ceil(low / step) < 1 && step > Math.max(finest, Math.ulp(high))) {
            step = atLeast(step / 2.6);
        }
        double unit = step;
        double[] all = LongStream.rangeClosed(
                        (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .limit(100)
                .mapToDouble(multiple -> multiple * unit)
                .toArray();
        return all.length > Math.max(2, most + 1) ? new double[] {all[0], all[all.length - 1]} : all;
    }
}
