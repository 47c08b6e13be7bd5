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

    /** @param extremes for a full block, the rows of each column's least and greatest value, or -1 if it has a NaN */
    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
    private record Block(double[] cells, int[] extremes) {}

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

    /** The row with a column's least or greatest value in the full block that begins at a row; -1 if it has a NaN. */
    int extreme(int firstRow, int column, boolean greatest) {
        int row = blocks[firstRow / BLOCK_ROWS].extremes[2 * column + (greatest ? 1 : 0)];
        return row < 0 ? -1 : firstRow + row;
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
                blocks.addLast(new Block(new double[BLOCK_ROWS * width], new int[2 * (width - HEAD)]));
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
            for (int column = 0; column < width - HEAD; column++) {
                int offset = HEAD + column;
                int least = 0;
                int greatest = 0;
                boolean gaps = false;
                for (int row = 0; row < BLOCK_ROWS; row++) {
                    double value = block.cells[row * width + offset];
                    gaps |= Double.isNaN(value);
                    least = value < block.cells[least * width + offset] ? row : least;
                    greatest = value > block.cells[greatest * width + offset] ? row : greatest;
                }
                block.extremes[2 * column] = gaps ? -1 : least;
                block.extremes[2 * column + 1] = gaps ? -1 : greatest;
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
                blocks.addLast(new Block(shared.cells.clone(), shared.extremes.clone()));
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
