package org.hcif.core.flow.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hcif.core.term.Calculus;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Tape;
import org.hcif.core.term.Term;

/** Moves a state the least distance onto the constraints of its flow, so that integration errors do not add up. */
final class ConstraintProjection {
    /** Gauss-Newton steps. Each squares the error, and the coarsest tolerance leaves one of 1e-3. */
    private static final int STEPS = 3;

    /** A gradient that keeps less than this share of its length beside the earlier ones says nothing new. */
    private static final double INDEPENDENT = 1e-7;

    private final int count;
    private final int states;

    /** For each constraint its partial derivatives, and then its value. */
    private final Tape tape;

    ConstraintProjection(List<Term> constraints, List<Slot> variables) {
        count = constraints.size();
        states = variables.size();
        List<Term> terms = new ArrayList<>();
        for (Term constraint : constraints) {
            variables.forEach(variable -> terms.add(Calculus.partial(constraint, variable)));
            terms.add(constraint);
        }
        tape = new Tape(terms);
    }

    /** Changes {@code state}, the columns of {@code flow}. {@code constants} gives what no delay changes. */
    void apply(Flow flow, double[] state, double[] slopes, double time, Evaluator constants) {
        Registers frame = new Registers(tape, constants);
        for (int step = 0; step < STEPS; step++) {
            frame.load(flow, state, slopes, time);
            tape.run(frame.values);
            List<double[]> rows = new ArrayList<>();
            for (int constraint = 0; constraint < count; constraint++) {
                double[] row = new double[states + 1];
                for (int i = 0; i <= states; i++) {
                    row[i] = frame.values[tape.output(constraint * (states + 1) + i)];
                }
                addOrthonormal(row, rows);
            }
            for (double[] row : rows) {
                for (int i = 0; i < states; i++) {
                    state[i] -= row[states] * row[i];
                }
            }
        }
    }

    /** Gram-Schmidt on the gradients, with each residual carried along. */
    private void addOrthonormal(double[] row, List<double[]> earlier) {
        double length = Math.sqrt(dot(row, row));
        for (double[] unit : earlier) {
            double share = dot(row, unit);
            Arrays.setAll(row, i -> row[i] - share * unit[i]);
        }
        double rest = Math.sqrt(dot(row, row));
        if (rest > INDEPENDENT * length && Double.isFinite(row[states] / rest)) {
            Arrays.setAll(row, i -> row[i] / rest);
            earlier.add(row);
        }
    }

    private double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < states; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
