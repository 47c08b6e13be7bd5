package org.hcif.app.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;
import org.hcif.core.run.ManualRun;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Segments;
import org.hcif.core.run.Segments.Segment;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.semantics.step.Stepper;

/** A run of an example to its own horizon, by a policy or by hand, with all that happened in it. */
final class Trial implements RunListener {
    static final Offset<Double> CLOSE = within(1e-6);

    private final List<Successor> steps = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private final Segments cutter = new Segments(segments::add);
    private final RunOptions options;
    private Simulation simulation;
    private ManualRun byHand;

    private Trial(Model model, Policy policy, long seed) {
        options = RunOptions.DEFAULT
                .withPolicy(policy)
                .withSeed(seed)
                .withUntil(model.run().until());
        simulation =
                Simulation.start(Network.of(Elaboration.of(model)), options, RunListener.all(List.of(this, cutter)));
    }

    static Model example(String id) {
        return Examples.find(id).orElseThrow().load();
    }

    /** The example with another value for one constant. */
    static Model example(String id, String constant, double value) {
        Model model = example(id);
        assertThat(model.variables()).extracting(Variable::name).contains(constant);
        return model.withVariables(model.variables().stream()
                .map(variable -> variable.name().equals(constant) ? variable.withValue("" + value) : variable)
                .toList());
    }

    static Trial byHand(Model model) {
        return new Trial(model, Policy.ASAP, 0);
    }

    static Trial asap(Model model) {
        return byHand(model).play();
    }

    static Trial alap(Model model) {
        return new Trial(model, Policy.ALAP, 0).play();
    }

    static Trial random(Model model, long seed) {
        return new Trial(model, Policy.RANDOM, seed).play();
    }

    static double value(State state, String variable) {
        return ((Number) state.values().get(variable)).doubleValue();
    }

    @Override
    public void acted(Successor step) {
        steps.add(step);
    }

    Trial play() {
        if (byHand != null) {
            simulation = new Simulation(byHand.state(), options, RunListener.all(List.of(this, cutter)));
            byHand = null;
        }
        simulation.run();
        cutter.flush();
        return this;
    }

    /** Lets time pass for this long, or until it cannot. */
    Trial delay(double duration) {
        hand().delayUntil(Instant.of(time() + duration), true);
        return this;
    }

    private ManualRun hand() {
        byHand = byHand != null ? byHand : new ManualRun(simulation.state(), RunListener.all(List.of(this, cutter)));
        return byHand;
    }

    private State state() {
        return byHand != null ? byHand.state() : simulation.state();
    }

    Trial take(String... actions) {
        for (String action : actions) {
            assertThat(possible()).contains(action);
            Stepper stepper = new Stepper(state(), options.tolerance());
            Move move = stepper.conclusions().moves().stream()
                    .filter(candidate -> candidate.action().equals(action))
                    .findFirst()
                    .orElseThrow();
            hand().take(stepper.jumps().first(move));
        }
        return this;
    }

    /** The actions that have a successor now. */
    List<String> possible() {
        Stepper stepper = new Stepper(state(), options.tolerance());
        return stepper.conclusions().moves().stream()
                .filter(stepper.jumps()::isPossible)
                .map(Move::action)
                .toList();
    }

    Outcome outcome() {
        return simulation.outcome();
    }

    double time() {
        return state().time().time();
    }

    double value(String variable) {
        return value(state(), variable);
    }

    Map<String, String> active() {
        return state().configuration().names();
    }

    List<Segment> segments() {
        return segments;
    }

    List<String> actions() {
        return steps.stream().map(step -> step.move().action()).toList();
    }

    /** The state after each action. */
    List<State> states() {
        return steps.stream().map(Successor::after).toList();
    }

    List<State> after(String action) {
        return steps.stream()
                .filter(step -> step.move().action().equals(action))
                .map(Successor::after)
                .toList();
    }

    double[] times(String action) {
        return after(action).stream().mapToDouble(state -> state.time().time()).toArray();
    }

    /** Asserts that the action happened at these times and no others. */
    Trial happened(String action, double... times) {
        assertThat(times(action)).as(action).containsExactly(times, CLOSE);
        return this;
    }

    Trial ended(Outcome.Kind kind, double time) {
        assertThat(outcome().kind()).as(outcome().message()).isEqualTo(kind);
        assertThat(outcome().time()).isCloseTo(time, CLOSE);
        return this;
    }

    /** The times {@code first + i * period} up to {@code last}. */
    static double[] every(double period, double first, double last) {
        double[] times = new double[(int) Math.floor((last - first) / period) + 1];
        for (int i = 0; i < times.length; i++) {
            times[i] = first + i * period;
        }
        return times;
    }
}
