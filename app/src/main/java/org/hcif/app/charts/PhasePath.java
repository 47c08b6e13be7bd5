package org.hcif.app.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Two series against each other, thinned to a grid of cells: a line between two cells is drawn once, however often the
 * run goes that way. NaN separates the pieces.
 */
final class PhasePath {
    private static final int FINEST_GRID = 512;
    private static final int MOST_LINES = 6000;

    final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final Trail flows = new Trail();
    private final Trail jumps = new Trail();

    private static final class Trail {
        final List<double[]> points = new ArrayList<>();
        int lastRow = -1;

        void line(Samples samples, int from, int to, int x, int y) {
            if (from != lastRow) {
                points.add(new double[] {Double.NaN, Double.NaN});
                points.add(new double[] {samples.value(from, x), samples.value(from, y)});
            }
            points.add(new double[] {samples.value(to, x), samples.value(to, y)});
            lastRow = to;
        }

        void clear() {
            points.clear();
            lastRow = -1;
        }

        double[][] coordinates() {
            return new double[][] {
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray()
            };
        }
    }

    PhasePath(ChartData run, String across, String up) {
        int x = run.columns().indexOf(across);
        int y = run.columns().indexOf(up);
        Samples samples = run.samples();
        if (x < 0 || y < 0) {
            return;
        }
        for (int row = 0; row < samples.size(); row++) {
            if (Double.isFinite(samples.value(row, x) + samples.value(row, y))) {
                xs.accept(samples.value(row, x));
                ys.accept(samples.value(row, y));
            }
        }
        int grid = FINEST_GRID;
        while (!trace(samples, x, y, grid)) {
            grid /= 2;
        }
    }

    /** False if the grid is too fine for the number of lines. */
    private boolean trace(Samples samples, int x, int y, int grid) {
        flows.clear();
        jumps.clear();
        Set<Long> drawn = new HashSet<>();
        int from = -1;
        long fromCell = 0;
        for (int row = 0; row < samples.size() && drawn.size() <= MOST_LINES; row++) {
            if (!Double.isFinite(samples.value(row, x) + samples.value(row, y))) {
                from = -1;
                continue;
            }
            long cell = cell(samples.value(row, x), xs, grid) * (grid + 1L) + cell(samples.value(row, y), ys, grid);
            if (from >= 0 && cell != fromCell && drawn.add(fromCell * 1_000_003 + cell)) {
                (samples.time(row) == samples.time(row - 1) ? jumps : flows).line(samples, from, row, x, y);
            }
            from = from < 0 || cell != fromCell ? row : from;
            fromCell = cell;
        }
        return drawn.size() <= MOST_LINES;
    }

    private static int cell(double value, DoubleSummaryStatistics range, int grid) {
        return (int) (grid * ((value - range.getMin()) / (range.getMax() - range.getMin())));
    }

    double[][] flows() {
        return flows.coordinates();
    }

    double[][] jumps() {
        return jumps.coordinates();
    }
}
