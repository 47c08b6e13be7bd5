package org.hcif.core.flow.integration;

import org.hcif.core.term.Polynomials;
import org.hcif.core.term.TaylorModel;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * The constants of Radau IIA collocation with seven stages, which has order 13. Its collocation polynomial has the
 * degree of the explicit method's dense output, so crossings are found alike on both.
 */
final class RadauScheme {
    static final int STAGES = TaylorModel.DEGREE;
    static final double[] NODES = nodes();

    /** For each stage, the polynomial that is 1 at its node and 0 at the other nodes and at 0. */
    static final double[][] BASIS = basis();

    /** Row i gives the slope at node i from the values at all nodes. */
    static final double[][] SLOPES = slopes();

    /** {@code SLOPES = VECTORS · BLOCKS · INVERSE_VECTORS}, where the blocks are real and of size 1 or 2. */
    static final double[][] VECTORS;

    static final double[][] BLOCKS;
    static final double[][] INVERSE_VECTORS;

    static {
        EigenDecompositionNonSymmetric eigen = new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(SLOPES));
        VECTORS = eigen.getV().getData();
        BLOCKS = eigen.getD().getData();
        INVERSE_VECTORS = eigen.getVInv().getData();
    }

    private RadauScheme() {}

    /** The zeros of the difference of two Legendre polynomials on [0, 1]; the last one is 1. */
    private static double[] nodes() {
        double[] nodes = new double[STAGES];
        int found = 0;
        int cells = 101;
        for (int cell = 0; found < STAGES - 1; cell++) {
            double from = (double) cell / cells;
            double to = (cell + 1.0) / cells;
            if (radau(from) * radau(to) < 0) {
                nodes[found++] = new BrentSolver(1e-16, 1e-18, 0).solve(200, RadauScheme::radau, from, to);
            }
        }
        nodes[found] = 1;
        return nodes;
    }

    private static double radau(double theta) {
        double x = 2 * theta - 1;
        double before = 1;
        double legendre = x;
        for (int n = 1; n < STAGES; n++) {
            double next = ((2 * n + 1) * x * legendre - n * before) / (n + 1);
            before = legendre;
            legendre = next;
        }
        return legendre - before;
    }

    private static double[][] basis() {
        double[][] basis = new double[STAGES][STAGES + 1];
        for (int stage = 0; stage < STAGES; stage++) {
            double[] product = basis[stage];
            product[1] = 1 / NODES[stage];
            for (int other = 0; other < STAGES; other++) {
                for (int power = STAGES; other != stage && power >= 1; power--) {
                    product[power] =
                            (product[power - 1] - NODES[other] * product[power]) / (NODES[stage] - NODES[other]);
                }
            }
        }
        return basis;
    }

    /** By the product form, which loses no digits to the large coefficients of the basis. */
    private static double[][] slopes() {
        double[][] slopes = new double[STAGES][STAGES];
        for (int at = 0; at < STAGES; at++) {
            slopes[at][at] = 1 / NODES[at];
            for (int stage = 0; stage < STAGES; stage++) {
                if (stage != at) {
                    slopes[at][at] += 1 / (NODES[at] - NODES[stage]);
                    slopes[at][stage] = distances(at) / distances(stage) / (NODES[at] - NODES[stage]);
                }
            }
        }
        return slopes;
    }

    private static double distances(int node) {
        double product = NODES[node];
        for (int other = 0; other < STAGES; other++) {
            product *= other == node ? 1 : NODES[node] - NODES[other];
        }
        return product;
    }

    /** The polynomial that starts at {@code start} and has risen by {@code rises[stage][column]} at each node. */
    static double[] polynomial(double start, double[][] rises, int column) {
        double total = rises[STAGES - 1][column];
        double[] polynomial = new double[STAGES + 1];
        for (int stage = 0; stage < STAGES - 1; stage++) {
            double bulge = rises[stage][column] - NODES[stage] * total;
            for (int power = 1; power <= STAGES; power++) {
                polynomial[power] += bulge * BASIS[stage][power];
            }
        }
        polynomial[1] += total - Polynomials.value(polynomial, 1);
        polynomial[0] = start;
        return polynomial;
    }
}
