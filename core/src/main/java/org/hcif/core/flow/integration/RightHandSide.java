package org.hcif.core.flow.integration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hcif.core.flow.equations.Flow;
import org.hcif.core.flow.equations.Registers;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Op;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/** The right-hand side of a flow's columns. Time is counted from the start of the present step. */
final class RightHandSide implements OrdinaryDifferentialEquation {
    private final Flow flow;
    private final Registers frame;
    private final int[] columns;
    private final int[] outputs;
    private final boolean[] guessed;
    private Instant origin = Instant.ZERO;

    RightHandSide(Flow flow, Evaluator start) {
        this.flow = flow;
        frame = new Registers(flow.tape, start);
        columns = new int[frame.inputs.length];
        guessed = new boolean[columns.length];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = flow.column(frame.inputs[i]);
            guessed[i] = frame.inputs[i].op() == Op.HELD;
        }
        outputs = new int[flow.slopes.size()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = flow.tape.output(i);
        }
    }

    /** Starts a step, from whose slopes Newton's method takes its guesses. */
    void beginStep(Instant start, double[] slopes) {
        origin = start;
        for (int i = 0; i < columns.length; i++) {
            if (guessed[i]) {
                frame.values[frame.registers[i]] = slopes[columns[i]];
            }
        }
    }

    @Override
    public int getDimension() {
        return outputs.length;
    }

    @Override
    public double[] computeDerivatives(double offset, double[] state) {
        load(offset, state);
        flow.tape.run(frame.values);
        return results(frame.values);
    }

    /** The first column whose slope is undefined a little way along the tangent, or -1. */
    int undefinedAhead(double[] state, double[] slopes, double distance) {
        double[] ahead = new double[state.length];
        Arrays.setAll(ahead, i -> state[i] + distance * slopes[i]);
        double[] there = computeDerivatives(distance, ahead);
        return IntStream.range(0, there.length)
                .filter(i -> !Double.isFinite(there[i]))
                .findFirst()
                .orElse(-1);
    }

    /** How much rounding there is in each slope, if each column is off by its own rounding and by {@code perturbation}. */
    double[] noise(double[] state, double[] perturbation) {
        load(0, state);
        for (int i = 0; i < columns.length; i++) {
            int register = frame.registers[i];
            frame.radii[register] =
                    Math.ulp(frame.values[register]) + (columns[i] < 0 || guessed[i] ? 0 : perturbation[columns[i]]);
        }
        flow.tape.run(frame.values, frame.radii);
        double[] noise = results(frame.radii);
        for (int i = 0; i < noise.length; i++) {
            noise[i] = Double.isFinite(noise[i]) ? noise[i] : 0;
        }
        return noise;
    }

    private void load(double offset, double[] state) {
        for (int i = 0; i < columns.length; i++) {
            if (!guessed[i]) {
                frame.values[frame.registers[i]] =
                        columns[i] >= 0 ? state[columns[i]] : origin.time() + (origin.rest() + offset);
            }
        }
    }

    private double[] results(double[] registers) {
        double[] results = new double[outputs.length];
        for (int i = 0; i < results.length; i++) {
            results[i] = registers[outputs[i]];
        }
        return results;
    }
}
