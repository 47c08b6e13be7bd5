package org.hcif.core.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Smooth terms compiled to straight-line code over an array of registers, with equal subterms computed once. The caller
 * puts the value of {@code inputs().get(i)} in register i. An undefined result is NaN or infinite.
 */
public final class Tape {
    private final List<Term> inputs = new ArrayList<>();
    private final Term[] steps;
    private final Op[] ops;
    private final int[][] operands;
    private final int[] left;
    private final int[] right;
    private final int[] outputs;

    public Tape(List<Term> terms) {
        List<Term> order = new ArrayList<>();
        Map<Term, Integer> registers = new HashMap<>();
        terms.forEach(term -> schedule(term, order, registers));
        for (int i = 0; i < order.size(); i++) {
            registers.put(order.get(i), inputs.size() + i);
        }
        steps = order.toArray(Term[]::new);
        ops = new Op[steps.length];
        operands = new int[steps.length][];
        left = new int[steps.length];
        right = new int[steps.length];
        for (int i = 0; i < steps.length; i++) {
            ops[i] = steps[i].op();
            operands[i] = registersOf(steps[i].args(), registers);
            left[i] = operands[i][0];
            right[i] = operands[i][operands[i].length - 1];
        }
        outputs = registersOf(terms, registers);
    }

    private static int[] registersOf(List<Term> terms, Map<Term, Integer> registers) {
        int[] found = new int[terms.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = registers.getOrDefault(terms.get(i), -1);
        }
        return found;
    }

    private void schedule(Term term, List<Term> order, Map<Term, Integer> registers) {
        if (registers.containsKey(term)) {
            return;
        }
        if (!term.isMoving() || term.args.length == 0) {
            registers.put(term, inputs.size());
            inputs.add(term);
            return;
        }
        for (Term arg : term.args) {
            schedule(arg, order, registers);
        }
        registers.put(term, -1);
        order.add(term);
    }

    /** The moving slots or arguments, and the largest subterms that stay constant during a delay. */
    public List<Term> inputs() {
        return inputs;
    }

    public int registers() {
        return inputs.size() + steps.length;
    }

    /** The register in which a run leaves the value of term {@code index}. */
    public int output(int index) {
        return outputs[index];
    }

    public void run(double[] values) {
        int base = inputs.size();
        for (int i = 0; i < ops.length; i++) {
            double a = values[left[i]];
            double b = values[right[i]];
            Op op = ops[i];
            double result;
            if (op == Op.MULTIPLY) {
                result = a * b;
            } else if (op == Op.ADD) {
                result = a + b;
            } else if (op == Op.SUBTRACT) {
                result = a - b;
            } else if (op == Op.ROOT) {
                result = steps[i].system().solve(gather(i, values))[(int) steps[i].whole()];
            } else {
                result = op.apply(a, b);
            }
            values[base + i] = result;
        }
    }

    /** Computes radii too. A radius is NaN at a pole. */
    public void run(double[] values, double[] radii) {
        run(values);
        int base = inputs.size();
        for (int i = 0; i < ops.length; i++) {
            if (ops[i] == Op.ROOT) {
                radii[base + i] = steps[i].system().radii(gather(i, values), gather(i, radii))[(int) steps[i].whole()];
            } else {
                double rb = operands[i].length > 1 ? radii[right[i]] : 0;
                radii[base + i] =
                        Radii.of(ops[i], values[left[i]], radii[left[i]], values[right[i]], rb, values[base + i]);
            }
        }
    }

    /** Encloses the terms over a stretch of time. */
    public void run(TaylorModel[] models) {
        int base = inputs.size();
        for (int i = 0; i < ops.length; i++) {
            if (ops[i] == Op.ROOT) {
                TaylorModel[] args =
                        Arrays.stream(operands[i]).mapToObj(at -> models[at]).toArray(TaylorModel[]::new);
                models[base + i] = steps[i].system().enclose(args)[(int) steps[i].whole()];
            } else {
                models[base + i] = TaylorFunctions.apply(ops[i], models[left[i]], models[right[i]]);
            }
        }
    }

    private double[] gather(int step, double[] registers) {
        double[] gathered = new double[operands[step].length];
        for (int i = 0; i < gathered.length; i++) {
            gathered[i] = registers[operands[step][i]];
        }
        return gathered;
    }
}
