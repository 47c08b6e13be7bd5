package org.hcif.app.charts;

import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/**
 * Reduces a column to what a chart of some width can show. Of the rows in one pixel it keeps the first, the last and the
 * {@link Extrema}, so the line covers the same pixels as with all of them, and a jump keeps both of its sides.
 */
final class Thinning {
    private Thinning() {}

    /** The times and the values between two times, and one row beyond each. */
    static double[][] of(Samples samples, int column, double from, double to, int pixels) {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        IntConsumer keep = row -> {
            times.add(samples.time(row));
            values.add(samples.value(row, column));
        };
        double pixelsPerTime = pixels / (to - from);
        int end = Math.min(samples.size(), samples.rowsUpTo(to) + 1);
        int row = Math.max(0, samples.rowsBefore(from) - 1);
        while (row < end) {
            double edge = Math.floor((samples.time(row) - from) * pixelsPerTime) + 1;
            Extrema extrema = new Extrema();
            int next = samples.collectExtrema(row, end, time -> (time - from) * pixelsPerTime < edge, column, extrema);
            extrema.forEach(row, next - 1, keep);
            row = next;
        }
        return new double[][] {times.build().toArray(), values.build().toArray()};
    }
}
