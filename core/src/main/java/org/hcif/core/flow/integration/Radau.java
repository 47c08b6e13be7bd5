package org.hcif.core.flow.integration;

import static org.hcif.core.flow.integration.RadauScheme.BLOCKS;
import static org.hcif.core.flow.integration.RadauScheme.NODES;
import static org.hcif.core.flow.integration.RadauScheme.STAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hcif.core.term.Cancelled;
import org.hcif.core.term.LinearSolver;
import org.hcif.core.term.Polynomials;

/**
 * The method for stiff flows: Radau IIA collocation, solved by a simplified Newton iteration. The error is estimated
 * from the defect between the nodes, so that it bounds the dense output and not just the end of the step.
 */
final class Radau implements StepMethod {
    private static final int MAX_ITERATIONS = 20;

    /** A Jacobian that needed more iterations than this is renewed. */
    private static final int SLOW = 6;

    /** The share of the allowed error that the iteration may leave. */
    private static final double CONVERGED = 0.05;

    /** One diagonal block of the transformed Newton matrix, for the stages {@code [first, first + size)}. */
    private record Block(int first, int size, LinearSolver solver) {}

    private final RightHandSide dynamics;
    private final int size;
    private double[][] jacobian = {};
    private final List<Block> blocks = new ArrayList<>();
    private double factoredLength;
    private boolean stale = true;

    Radau(RightHandSide dynamics) {
        this.dynamics = dynamics;
        this.size = dynamics.getDimension();
    }

    /** A bound on the fastest rate of decay, from the last Jacobian. */
    double stiffness() {
        return Arrays.stream(jacobian)
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .max()
                .orElse(0);
    }

    @Override
    public double memory(int column, double length) {
        return length / (1 + length * Math.abs(jacobian[column][column]));
    }

    @Override
    public Trial attempt(Start start, double length) {
        if (stale || length != factoredLength) {
            jacobian = jacobian(start, length);
            factor(length);
        }
        stale = true;
        double[][] rises = new double[STAGES][size];
        double[] end = new double[size];
        double[] allowed = new double[size];
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[][] corrections = corrections(start, rises, length);
            double change = 0;
            for (int i = 0; i < size; i++) {
                double largest = 0;
                for (int stage = 0; stage < STAGES; stage++) {
                    rises[stage][i] += corrections[stage][i];
                    largest = Math.max(largest, Math.abs(corrections[stage][i]));
                }
                end[i] = start.state()[i] + rises[STAGES - 1][i];
                allowed[i] = start.allowed(i, end[i], start.floor(i, memory(i, length)));
                change = Math.max(change, largest / allowed[i]);
            }
            if (change <= CONVERGED || (change <= 1 && change > previous / 2)) {
                stale = iteration > SLOW;
                return assess(start, length, rises, end, allowed);
            }
            if (Double.isNaN(change) || (iteration > 2 && change > previous)) {
                break;
            }
            previous = change;
        }
        return Trial.FAILED;
    }

    private double[][] jacobian(Start start, double length) {
        double[][] matrix = new double[size][size];
        double[] here = dynamics.computeDerivatives(0, start.state());
        double[] moved = start.state().clone();
        for (int j = 0; j < size; j++) {
            double value = moved[j];
            // A change in proportion to a variable that has died down would be lost in the rounding of the others.
            double magnitude = Math.max(Math.abs(value), 1e-3 * start.peaks()[j]);
            double scale = magnitude != 0 ? magnitude : here[j] != 0 ? Math.abs(length * here[j]) : 1;
            moved[j] = value + Math.max(1e-7 * scale, Start.UNDERFLOW);
            double[] there = dynamics.computeDerivatives(0, moved);
            for (int i = 0; i < size; i++) {
                matrix[i][j] = (there[i] - here[i]) / (moved[j] - value);
            }
            moved[j] = value;
        }
        return matrix;
    }

    private void factor(double length) {
        blocks.clear();
        for (int first = 0; first < STAGES; ) {
            Cancelled.check();
            int width = first + 1 < STAGES && BLOCKS[first][first + 1] != 0 ? 2 : 1;
            double[][] matrix = new double[width * size][width * size];
            for (int row = 0; row < matrix.length; row++) {
                int part = row / size;
                for (int j = 0; j < size; j++) {
                    matrix[row][part * size + j] = -length * jacobian[row % size][j];
                }
                for (int other = 0; other < width; other++) {
                    matrix[row][other * size + row % size] += BLOCKS[first + part][first + other];
                }
            }
            blocks.add(new Block(first, width, new LinearSolver(matrix)));
            first += width;
        }
        factoredLength = length;
    }

    private double[][] corrections(Start start, double[][] rises, double length) {
        double[][] residuals = mix(RadauScheme.SLOPES, rises);
        double[] state = new double[size];
        for (int stage = 0; stage < STAGES; stage++) {
            for (int i = 0; i < size; i++) {
                state[i] = start.state()[i] + rises[stage][i];
            }
            double[] slopes = dynamics.computeDerivatives(NODES[stage] * length, state);
            for (int i = 0; i < size; i++) {
                residuals[stage][i] = length * slopes[i] - residuals[stage][i];
            }
        }
        double[][] transformed = mix(RadauScheme.INVERSE_VECTORS, residuals);
        for (Block block : blocks) {
            double[] right = new double[block.size() * size];
            for (int part = 0; part < block.size(); part++) {
                System.arraycopy(transformed[block.first() + part], 0, right, part * size, size);
            }
            double[] solved = block.solver().solve(right);
            for (int part = 0; part < block.size(); part++) {
                System.arraycopy(solved, part * size, transformed[block.first() + part], 0, size);
            }
        }
        return mix(RadauScheme.VECTORS, transformed);
    }

    private double[][] mix(double[][] weights, double[][] stages) {
        double[][] mixed = new double[STAGES][size];
        for (int row = 0; row < STAGES; row++) {
            for (int stage = 0; stage < STAGES; stage++) {
                for (int i = 0; i < size; i++) {
                    mixed[row][i] += weights[row][stage] * stages[stage][i];
                }
            }
        }
        return mixed;
    }

    private Trial assess(Start start, double length, double[][] rises, double[] end, double[] allowed) {
        double[][] polynomials = new double[size][];
        Arrays.setAll(polynomials, i -> RadauScheme.polynomial(start.state()[i], rises, i));
        double error = Math.max(
                errorAt(NODES[0] / 2, polynomials, length, allowed),
                errorAt((NODES[2] + NODES[3]) / 2, polynomials, length, allowed));
        return new Trial(error, polynomials, end, dynamics.computeDerivatives(length, end), allowed);
    }

    /** The defect, damped as the flow itself would damp it: by the block of the scheme's one real eigenvalue. */
    private double errorAt(double theta, double[][] polynomials, double length, double[] allowed) {
        double[] state = new double[size];
        Arrays.setAll(state, i -> Polynomials.value(polynomials[i], theta));
        double[] defect = dynamics.computeDerivatives(theta * length, state);
        Arrays.setAll(defect, i -> Polynomials.slope(polynomials[i], theta) - length * defect[i]);
        Block real =
                blocks.stream().filter(block -> block.size() == 1).findFirst().orElseThrow();
        double[] errors = real.solver().solve(defect);
        double worst = 0;
        for (int i = 0; i < size; i++) {
            worst = Math.max(worst, Math.abs(errors[i]) / allowed[i]);
        }
        return worst;
    }
}
