package org.hcif.app.charts;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Numbers of the form 1, 2 or 5 times a power of ten, for ticks and sliders. */
public final class RoundNumbers {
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

    /** The multiples of a round step in a range: at most about {@code most} of them, but never fewer than two. */
    public static double[] between(double low, double high, double most) {
        if (!(high - low > Double.MIN_NORMAL && Double.isFinite(high - low))) {
            return new double[0];
        }
        double step = atLeast((high - low) / Math.max(1, most));
        while (Math.floor(high / step) - Math.ceil(low / step) < 1 && step > Math.ulp(high)) {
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
