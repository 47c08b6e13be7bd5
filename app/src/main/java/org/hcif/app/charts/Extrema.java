package org.hcif.app.charts;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** The rows that summarise a range of one column: its least and greatest value, its greatest jump, and a NaN. */
final class Extrema {
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;
    private double jumpHeight;
    private int least = -1;
    private int greatest = -1;
    private int jump = -1;
    private int gap = -1;

    void value(int row, double value) {
        if (value < low) {
            low = value;
            least = row;
        }
        if (value > high) {
            high = value;
            greatest = row;
        }
        gap = Double.isNaN(value) ? row : gap;
    }

    /** A jump is identified by the row after it. */
    void jump(int row, double height) {
        if (height > jumpHeight) {
            jumpHeight = height;
            jump = row;
        }
    }

    /** Merges in the extrema of a block, whose row numbers are relative to the block's first row. */
    void add(Extrema block, int firstRow) {
        if (block.least >= 0) {
            value(firstRow + block.least, block.low);
            value(firstRow + block.greatest, block.high);
        }
        jump(firstRow + block.jump, block.jumpHeight);
        gap = block.gap >= 0 ? firstRow + block.gap : gap;
    }

    /** Gives each once and in order, between the first and the last row of the stretch. */
    void forEach(int first, int last, IntConsumer visitor) {
        int[] rows = {first, least, greatest, jump - 1, jump, gap, last};
        Arrays.sort(rows);
        int previous = first - 1;
        for (int row : rows) {
            if (row > previous) {
                visitor.accept(row);
                previous = row;
            }
        }
    }
}
