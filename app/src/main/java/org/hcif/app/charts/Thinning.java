package org.hcif.app.charts;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Reduces a column to what a chart of some width can show. Of the rows in one pixel it keeps the first, the last, the
 * least and the greatest, so the line covers the same pixels as with all of them. It keeps both sides of a jump too.
 */
final class Thinning {
    private final Samples samples;
    private final int column;
    private final double from;
    private final double pixelsPerTime;
    private final IntStream.Builder kept = IntStream.builder();
    private long pixel;
    private int first = -1;
    private int last;
    private int least;
    private int greatest;
    private int gap;

    /** The row after the greatest jump in the pixel, and its height. */
    private int jump;

    private double jumpHeight;

    private Thinning(Samples samples, int column, double from, double pixelsPerTime) {
        this.samples = samples;
        this.column = column;
        this.from = from;
        this.pixelsPerTime = pixelsPerTime;
    }

    /** The times and the values between two times, and one row beyond each. */
    static double[][] of(Samples samples, int column, double from, double to, int pixels) {
        Thinning thinning = new Thinning(samples, column, from, pixels / (to - from));
        int end = Math.min(samples.size(), samples.rowsUpTo(to) + 1);
        int row = Math.max(0, samples.rowsBefore(from) - 1);
        while (row < end) {
            row = thinning.visit(row, end);
        }
        thinning.flush();
        int[] rows = thinning.kept.build().toArray();
        return new double[][] {
            Arrays.stream(rows).mapToDouble(samples::time).toArray(),
            Arrays.stream(rows).mapToDouble(kept -> samples.value(kept, column)).toArray()
        };
    }

    /** Takes in a row, or a whole block if that lies in one pixel, and gives the next row. */
    private int visit(int row, int end) {
        long at = pixelOf(row);
        if (at != pixel) {
            flush();
            pixel = at;
        }
        take(row);
        int next = row + Samples.BLOCK_ROWS;
        if (row % Samples.BLOCK_ROWS != 0 || next > end || pixelOf(next - 1) != at) {
            return row + 1;
        }
        for (int which = 0; which < Samples.LANDMARKS; which++) {
            take(samples.landmark(row, column, which));
        }
        take(next - 1);
        return next;
    }

    private long pixelOf(int row) {
        return (long) Math.floor((samples.time(row) - from) * pixelsPerTime);
    }

    private void take(int row) {
        if (first < 0) {
            first = row;
            least = row;
            greatest = row;
            gap = row;
            jump = row;
            jumpHeight = 0;
        }
        double value = samples.value(row, column);
        if (row > first
                && samples.time(row - 1) == samples.time(row)
                && Math.abs(value - samples.value(row - 1, column)) > jumpHeight) {
            jump = row;
            jumpHeight = Math.abs(value - samples.value(row - 1, column));
        }
        last = row;
        if (Double.isNaN(value)) {
            gap = row;
        } else {
            least = value >= samples.value(least, column) ? least : row;
            greatest = value <= samples.value(greatest, column) ? greatest : row;
        }
    }

    private void flush() {
        if (first >= 0) {
            int[] rows = {first, least, greatest, gap, Math.max(first, jump - 1), jump, last};
            Arrays.sort(rows);
            for (int i = 0; i < rows.length; i++) {
                if (i == 0 || rows[i] != rows[i - 1]) {
                    kept.add(rows[i]);
                }
            }
            first = -1;
        }
    }
}
