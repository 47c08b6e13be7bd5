package org.hcif.core.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.check.DeclaredValues;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Segments;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.step.DelayPiece;

/** A whole run, kept for assertions. */
public final class Trace implements RunListener {
    public final List<Successor> steps = new ArrayList<>();
    public final List<Segments.Segment> segments = new ArrayList<>();
    public Outcome outcome;
    public State last;

    private final Segments cutter = new Segments(segments::add);

    public static Trace of(Model model, double until) {
        return of(model, until, Policy.ASAP);
    }

    public static Trace of(Model model, double until, Policy policy) {
        return of(model, RunOptions.DEFAULT.withUntil(until).withPolicy(policy));
    }

    public static Trace of(Model model, RunOptions options) {
        Trace trace = new Trace();
        Simulation simulation = Simulation.start(Models.compile(model), options, trace);
        trace.outcome = simulation.run();
        trace.last = simulation.state();
        trace.cutter.flush();
        return trace;
    }

    @Override
    public void delayed(DelayPiece stretch) {
        cutter.delayed(stretch);
    }

    @Override
    public void acted(Successor step) {
        cutter.acted(step);
        steps.add(step);
    }

    /** The value of an expected result that is written as a formula, by the checker's arithmetic. */
    public static double closedForm(String formula) {
        Variable result = Variable.of("result", Variable.Kind.CONSTANT, Type.REAL, formula);
        return (Double) DeclaredValues.of(Model.of("", List.of(result), Automaton.of("A", List.of(), List.of())))
                .get("result");
    }

    /** Asserts that the run took one action, at this time within a relative error, and went on to the horizon. */
    public void assertOneActionAt(double time, double error) {
        assertThat(outcome.kind()).as(outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(times()).containsExactly(new double[] {time}, within(error * (time == 0 ? 1 : time)));
    }

    public double[] times() {
        return steps.stream().mapToDouble(step -> step.after().time().time()).toArray();
    }

    public List<String> actions() {
        return steps.stream().map(step -> step.move().action()).toList();
    }

    /** A variable at the end of the run. */
    public double value(String name) {
        return value(last, name);
    }

    public static double value(State state, String name) {
        return state.valuation().value(state.network().scope().variable(name));
    }
}
