package org.hcif.core.flow.equations;

import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Op;
import org.hcif.core.term.Tape;
import org.hcif.core.term.TaylorModel;
import org.hcif.core.term.Term;

/** The registers for running a tape, with the inputs that stay constant during a delay filled in. */
public final class Registers {
    public final Tape tape;
    public final double[] values;
    public final double[] radii;

    /** The registers that the caller fills, and the slot or guess that each stands for. */
    public final int[] registers;

    public final Term[] inputs;
    private TaylorModel[] models = {};

    public Registers(Tape tape, Evaluator start) {
        this.tape = tape;
        values = new double[tape.registers()];
        radii = new double[values.length];
        int moving = 0;
        for (Term input : tape.inputs()) {
            moving += input.isMoving() ? 1 : 0;
        }
        registers = new int[moving];
        inputs = new Term[moving];
        for (int i = tape.inputs().size() - 1; i >= 0; i--) {
            Term input = tape.inputs().get(i);
            if (input.isMoving()) {
                registers[--moving] = i;
                inputs[moving] = input;
            } else {
                values[i] = start.real(input);
                radii[i] = start.radius();
            }
        }
    }

    /** Fills the moving inputs from the columns of a flow and their slopes. */
    public void load(Flow flow, double[] state, double[] slopes, double time) {
        for (int i = 0; i < inputs.length; i++) {
            int column = flow.column(inputs[i]);
            values[registers[i]] = column < 0 ? time : inputs[i].op() == Op.HELD ? slopes[column] : state[column];
        }
    }

    /** The registers for Taylor models. */
    public TaylorModel[] models() {
        if (models.length == 0) {
            models = new TaylorModel[values.length];
            for (int i = 0; i < tape.inputs().size(); i++) {
                if (!tape.inputs().get(i).isMoving()) {
                    models[i] = TaylorModel.of(values[i]);
                }
            }
        }
        return models;
    }
}
