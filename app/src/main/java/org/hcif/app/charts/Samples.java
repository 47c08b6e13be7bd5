package org.hcif.app.charts;

import java.util.ArrayDeque;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Rows of numbers in the order of time; rows may share a time, as the two sides of a jump do. It does not change, and
 * shares its rows with the {@link Builder} that goes on adding more.
 */
public final class Samples {
    static final int BLOCK_ROWS = 256;

    /** Each row begins with its time and the number of actions before it. */
    private static final int HEAD = 2;

    /** The rows that stand for a column of a full block: its least and greatest value, its greatest jump, and a NaN. */
    static final int LANDMARKS = 4;

    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
    private record Block(double[] cells, int[] landmarks) {}

    private final int width;
    private final Block[] blocks;
    private final int size;

    private Samples(int width, Block[] blocks, int size) {
        this.width = width;
        this.blocks = blocks;
        this.size = size;
    }

    public int size() {
        return size;
    }

    public double time(int row) {
        return cell(row, 0);
    }

    public double value(int row, int column) {
        return cell(row, HEAD + column);
    }

    private double cell(int row, int offset) {
        return blocks[row / BLOCK_ROWS].cells[(row % BLOCK_ROWS) * width + offset];
    }

    /** The number of rows up to and including a time. */
    public int rowsUpTo(double time) {
        return count(row -> time(row) <= time);
    }

    int rowsBefore(double time) {
        return count(row -> time(row) < time);
    }

    private int count(IntPredicate early) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (early.test(middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int rowsUpTo(double time, long actions) {
        return count(row -> time(row) <= time && cell(row, 1) <= (double) actions);
    }

    /** The value on the line through the rows; NaN outside them. */
    double interpolated(double time, long actions, int column) {
        int next = rowsUpTo(time, actions);
        if (next > 0 && time(next - 1) == time) {
            return value(next - 1, column);
        } else if (next == 0 || next == size) {
            return Double.NaN;
        }
        double share = (time - time(next - 1)) / (time(next) - time(next - 1));
        return value(next - 1, column) + share * (value(next, column) - value(next - 1, column));
    }

    /** One of the {@link #LANDMARKS} of the full block that begins at a row. A jump is given by the row after it. */
    int landmark(int firstRow, int column, int which) {
        return firstRow + blocks[firstRow / BLOCK_ROWS].landmarks[LANDMARKS * column + which];
    }

    /** Adds rows, on one thread. Past its capacity it forgets the oldest ones. */
    public static final class Builder {
        private final int width;
        private final int mostBlocks;
        private final ArrayDeque<Block> blocks = new ArrayDeque<>();
        private int used = BLOCK_ROWS;
        private @Nullable Samples built;

        public Builder(int columns, int capacity) {
            width = HEAD + columns;
            mostBlocks = capacity / BLOCK_ROWS + 2;
        }

        public void add(double time, long actions, double... values) {
            if (used == BLOCK_ROWS) {
                if (blocks.size() == mostBlocks) {
                    blocks.removeFirst();
                }
                blocks.addLast(new Block(new double[BLOCK_ROWS * width], new int[LANDMARKS * (width - HEAD)]));
                used = 0;
            }
            Block block = blocks.getLast();
            block.cells[used * width] = time;
            block.cells[used * width + 1] = (double) actions;
            System.arraycopy(values, 0, block.cells, used * width + HEAD, width - HEAD);
            built = null;
            if (++used == BLOCK_ROWS) {
                summarise(block);
            }
        }

        private void summarise(Block block) {
            double[] cells = block.cells;
            for (int column = 0; column < width - HEAD; column++) {
                int offset = HEAD + column;
                int least = 0;
                int greatest = 0;
                int jump = 0;
                int gap = 0;
                double jumpHeight = 0;
                for (int row = 1; row < BLOCK_ROWS; row++) {
                    double value = cells[row * width + offset];
                    double height = Math.abs(value - cells[(row - 1) * width + offset]);
                    if (Double.isNaN(value)) {
                        gap = row;
                        continue;
                    } else if (cells[row * width] == cells[(row - 1) * width] && height > jumpHeight) {
                        jump = row;
                        jumpHeight = height;
                    }
                    least = value >= cells[least * width + offset] ? least : row;
                    greatest = value <= cells[greatest * width + offset] ? greatest : row;
                }
                System.arraycopy(
                        new int[] {least, greatest, jump, gap}, 0, block.landmarks, LANDMARKS * column, LANDMARKS);
            }
        }

        /** Drops the rows after a moment. What was built before keeps them. */
        public void cutAfter(double time, long actions) {
            int kept = build().rowsUpTo(time, actions);
            while ((blocks.size() - 1) * BLOCK_ROWS >= kept) {
                blocks.removeLast();
            }
            used = kept - (blocks.size() - 1) * BLOCK_ROWS;
            if (used < BLOCK_ROWS) {
                Block shared = blocks.removeLast();
                blocks.addLast(new Block(shared.cells.clone(), shared.landmarks.clone()));
            }
            built = null;
        }

        public Samples build() {
            if (built == null) {
                built = new Samples(width, blocks.toArray(Block[]::new), (blocks.size() - 1) * BLOCK_ROWS + used);
            }
            return built;
        }
    }
}
