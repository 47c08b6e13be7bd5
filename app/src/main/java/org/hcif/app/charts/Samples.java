package org.hcif.app.charts;

import java.util.ArrayDeque;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Rows of numbers in the order of time; rows may share a time, as the two sides of a jump do. It does not change, and
 * shares its rows with the {@link Builder} that goes on adding more.
 */
public final class Samples {
    private static final int BLOCK_ROWS = 64;

    /** Each row begins with its time and the number of actions before it. */
    private static final int HEAD = 2;

    /** A full block has a summary, so that thinning need not touch its cells. */
    private static final class Block {
        final double[] cells;
        Extrema[] summary = {};
        double firstTime;
        double lastTime;

        Block(double[] cells) {
            this.cells = cells;
        }
    }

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
    int rowsUpTo(double time) {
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

    /** Collects the extrema of a row and of the next ones whose times pass a test, and returns the row after those. */
    int collectExtrema(int from, int end, DoublePredicate inside, int column, Extrema found) {
        int row = from;
        do {
            Block block = blocks[row / BLOCK_ROWS];
            boolean whole = row % BLOCK_ROWS == 0 && row + BLOCK_ROWS <= end && inside.test(block.lastTime);
            if (whole) {
                if (row > from && blocks[row / BLOCK_ROWS - 1].lastTime == block.firstTime) {
                    found.jump(row, Math.abs(value(row, column) - value(row - 1, column)));
                }
                found.add(block.summary[column], row);
                row += BLOCK_ROWS;
            } else if (row > from && !inside.test(time(row))) {
                break;
            } else {
                note(row, row > from, column, found);
                row++;
            }
        } while (row < end);
        return row;
    }

    private void note(int row, boolean follows, int column, Extrema found) {
        double value = value(row, column);
        found.value(row, value);
        if (follows && time(row) == time(row - 1)) {
            found.jump(row, Math.abs(value - value(row - 1, column)));
        }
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
                blocks.addLast(new Block(new double[BLOCK_ROWS * width]));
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
            Samples alone = new Samples(width, new Block[] {block}, BLOCK_ROWS);
            block.firstTime = alone.time(0);
            block.lastTime = alone.time(BLOCK_ROWS - 1);
            block.summary = new Extrema[width - HEAD];
            for (int column = 0; column < block.summary.length; column++) {
                block.summary[column] = new Extrema();
                for (int row = 0; row < BLOCK_ROWS; row++) {
                    alone.note(row, row > 0, column, block.summary[column]);
                }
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
                blocks.addLast(new Block(shared.cells.clone()));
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
