package org.hcif.core.term;

/**
 * Solves dense linear systems by LU decomposition with scaled partial pivoting. Hipparchus's decomposition calls a
 * pivot singular by its absolute size, which would make the outcome depend on the model's units.
 */
public final class LinearSolver {
    private final double[][] lu;
    private final int[] rows;

    /** Takes over the matrix. If it is singular, solutions are not finite. */
    public LinearSolver(double[][] matrix) {
        lu = matrix;
        int n = lu.length;
        rows = new int[n];
        double[] scales = new double[n];
        for (int i = 0; i < n; i++) {
            rows[i] = i;
            for (double entry : lu[i]) {
                scales[i] = Math.max(scales[i], Math.abs(entry));
            }
        }
        for (int column = 0; column < n; column++) {
            pivot(column, scales);
            double[] top = lu[column];
            for (int i = column + 1; i < n; i++) {
                double[] row = lu[i];
                double factor = row[column] / top[column];
                row[column] = factor;
                for (int j = column + 1; factor != 0 && j < n; j++) {
                    row[j] -= factor * top[j];
                }
            }
        }
    }

    private void pivot(int column, double[] scales) {
        int best = column;
        for (int i = column + 1; i < lu.length; i++) {
            if (Math.abs(lu[i][column]) / scales[rows[i]] > Math.abs(lu[best][column]) / scales[rows[best]]) {
                best = i;
            }
        }
        double[] row = lu[best];
        lu[best] = lu[column];
        lu[column] = row;
        int index = rows[best];
        rows[best] = rows[column];
        rows[column] = index;
    }

    public double[] solve(double[] right) {
        int n = lu.length;
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            double sum = right[rows[i]];
            for (int j = 0; j < i; j++) {
                sum -= lu[i][j] * x[j];
            }
            x[i] = sum;
        }
        for (int i = n - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < n; j++) {
                sum -= lu[i][j] * x[j];
            }
            x[i] = sum / lu[i][i];
        }
        return x;
    }

    /** Element {@code [j][i]} is the inverse's entry in row i and column j. */
    double[][] inverseColumns() {
        double[][] columns = new double[lu.length][];
        for (int j = 0; j < lu.length; j++) {
            double[] unit = new double[lu.length];
            unit[j] = 1;
            columns[j] = solve(unit);
        }
        return columns;
    }
}
