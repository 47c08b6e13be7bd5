package org.hcif.app.animator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hcif.app.animator.SmallModels;
import org.hcif.app.charts.ChartData;
import org.hcif.app.examples.Examples;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.Model;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.run.script.SavedRun;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.term.Cancelled;
import org.hcif.core.term.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RunnerTest {
    private static final BooleanSupplier GO_ON = () -> true;
    private static final Model CLOCK = SmallModels.of("continuous x", """
            root: {automaton: "A", locations: [{name: "P", init: "true", tcp: "x' = 1"}]}
            """);

    private static Runner runner(Model model, RunOptions options, List<Breakpoint> breakpoints, String... series) {
        return new Runner(
                Network.of(Elaboration.of(model)), new Setup(options, breakpoints, List.of(series), options.until()));
    }

    static Stream<Arguments> examples() {
        return Examples.all().stream()
                .flatMap(example -> Stream.of(Policy.values()).map(policy -> Arguments.of(example.id(), policy)));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void playInUnevenSlicesIsTheSimulationsRunAndCanBeSaved(String id, Policy policy) {
        Model model = SmallModels.example(id);
        RunOptions options = RunOptions.DEFAULT
                .withPolicy(policy)
                .withSeed(11)
                .withUntil(Objects.requireNonNullElse(model.run().until(), 10.0));
        Simulation whole = Simulation.start(Network.of(Elaboration.of(model)), options, RunListener.NONE);
        Outcome expected = whole.run();
        Runner runner = runner(model, options, List.of());
        Random random = new Random(2);

        Frame frame = runner.frame();
        while (frame.moment().outcome() == null) {
            runner.play(options.until() * random.nextDouble() / 8, random.nextInt(3) == 0, GO_ON);
            frame = runner.frame();
        }

        assertThat(frame.moment().outcome()).isEqualTo(expected);
        assertThat(frame.state().values()).isEqualTo(whole.state().values());
        assertThat(SavedRun.of(frame.moment().script(), frame.state()).end().stepCount())
                .isEqualTo(whole.stepCount());
    }

    @Test
    void aMomentInsideARandomDelayHasThePolicysRatesAndABranchFromItCanBeSaved() {
        Runner runner =
                runner(SmallModels.example("rectangular"), RunOptions.DEFAULT.withPolicy(Policy.RANDOM), List.of());
        runner.play(10, false, GO_ON);
        ChartData charts = runner.frame().trace().charts();

        for (double time = 9.9; time > 0; time -= 0.7) {
            runner.timeline.seek(time);
            State state = runner.frame().state();
            assertThat(state.time().time()).isCloseTo(time, within(1e-12));
            for (Slot slot : state.network().scope().variables()) {
                assertThat(state.valuation().value(slot)).isCloseTo(charts.valueAt(slot.name(), time), within(1e-9));
            }
        }
        runner.timeline.seek(4.321);
        runner.play(10, false, GO_ON);

        Moment last = runner.frame().moment();
        assertThat(SavedRun.of(last.script(), last.state()).end().time()).isEqualTo(10);
    }

    @Test
    void aFastExpressionOverAClockIsSampledFinelyEnough() {
        Runner runner = runner(CLOCK, RunOptions.DEFAULT.withUntil(1), List.of(), "sin(1000 * x)", "sqrt(0.5 - x)");
        runner.play(1, false, GO_ON);
        ChartData charts = runner.frame().trace().charts();

        long astray = new Random(1)
                .doubles(2000)
                .filter(time -> Math.abs(charts.valueAt("sin(1000 * x)", time) - Math.sin(1000 * time)) > 0.02)
                .count();

        assertThat(astray).isZero();
        assertThat(charts.valueAt("sqrt(0.5 - x)", 0.4999)).isCloseTo(0.01, within(1e-3));
        assertThat(charts.valueAt("sqrt(0.5 - x)", 0.6)).isNaN();
    }

    @Test
    void aPredicateStopsTheRunOnceAtEachCrossingHoweverBrief() {
        List<Breakpoint> breakpoints = Stream.of(
                        "x = 1.2345", "abs(x - 2.5) < 1e-7", "x > 3.21", "sin(x) >= 0.5 and x > 5", "no_such > 0")
                .map(Breakpoint::when)
                .toList();
        Runner runner = runner(CLOCK, RunOptions.DEFAULT, breakpoints);
        List<Double> hits = new ArrayList<>();

        for (Frame frame = runner.frame(); frame.moment().outcome() == null; frame = runner.frame()) {
            if (frame.hit() != null) {
                hits.add(frame.moment().time());
            }
            runner.play(0.4, false, GO_ON);
        }

        assertThat(hits.stream().mapToDouble(time -> time).toArray())
                .containsExactly(new double[] {1.2345, 2.5 - 1e-7, 3.21, 13 * Math.PI / 6}, within(1e-8));
    }

    @Test
    void aBreakpointThatIsReachedByHandIsReported() {
        Breakpoint early = Breakpoint.at("A", "Early");
        Runner runner = runner(SmallModels.windows(), RunOptions.DEFAULT, List.of(early));
        runner.delayUntil(Instant.of(1.5), true);
        Frame waiting = runner.frame();

        runner.take(waiting.situation().moves().get(0).successors().get(0));

        assertThat(waiting.hit()).isNull();
        assertThat(runner.frame().hit()).isEqualTo(early);
    }

    @Test
    void aLongRunForgetsItsOldestMomentsButCanStillBeSaved() {
        Model ticker = SmallModels.of("int n", """
                root: {automaton: "A", locations: [{name: "P", init: "true"}],
                  edges: [{from: "P", to: "P", guard: "n < 60000", reset: "n := n + 1"}]}
                """);
        Runner runner = runner(ticker, RunOptions.DEFAULT, List.of());
        runner.play(10, false, GO_ON);
        Trace trace = runner.frame().trace();

        runner.timeline.show(0);

        assertThat(trace.moments()).hasSizeLessThan(50_000);
        assertThat(runner.frame().state().values())
                .containsEntry("n", trace.moments().get(0).index());
        assertThat(SavedRun.of(trace.last().script(), trace.last().state())
                        .end()
                        .values())
                .containsEntry("n", 60_000.0);
    }

    @Test
    void afterAnInterruptTheRunGoesOnAsIfThereHadBeenNone() {
        Model model = SmallModels.example("rectangular");
        RunOptions options = RunOptions.DEFAULT.withPolicy(Policy.RANDOM);
        Runner runner = runner(model, options, List.of());
        runner.play(3, false, GO_ON);

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> runner.play(3, false, GO_ON)).isInstanceOf(Cancelled.class);
        assertThat(Thread.interrupted()).isTrue();
        runner.recover();
        runner.play(10, false, GO_ON);

        Simulation whole = Simulation.start(Network.of(Elaboration.of(model)), options, RunListener.NONE);
        whole.run();
        assertThat(runner.frame().state().values()).isEqualTo(whole.state().values());
    }

    @Test
    void otherConstantsWaitForAnActionTakenByHandAndLoseNothingIfItNeverComes() {
        Function<String, Network> withBound =
                bound -> Network.of(Elaboration.of(SmallModels.of("continuous x, constant k = " + bound, """
                root: {automaton: "A", locations: [{name: "P", init: "true", tcp: "x' = 1"}, {name: "Q"}],
                  edges: [{from: "P", to: "Q", guard: "x >= k", action: "go"}]}
                """)));
        Runner runner = runner(withBound.apply("1").elaboration().document(), RunOptions.DEFAULT, List.of());
        runner.delayUntil(Instant.of(2), true);
        runner.take(runner.frame().situation().moves().get(0).successors().get(0));

        runner.recompute(withBound.apply("50"));
        assertThat(runner.frame().notice()).contains("go is not enabled");
        runner.recompute(withBound.apply("3"));

        assertThat(runner.frame().moment().time()).isCloseTo(3, within(1e-12));
        assertThat(runner.frame().state().configuration().names()).containsEntry("A", "Q");
    }

    @Test
    void aSeriesWhoseSamplingWasInterruptedIsSampledByTheNextCommand() {
        Runner runner = runner(CLOCK, RunOptions.DEFAULT, List.of());
        runner.play(3, false, GO_ON);
        Setup more = new Setup(RunOptions.DEFAULT, List.of(), List.of("2 * x"), RunOptions.DEFAULT.until());

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> runner.configure(more)).isInstanceOf(Cancelled.class);
        assertThat(Thread.interrupted()).isTrue();
        runner.recover();
        runner.configure(more);

        assertThat(runner.frame().trace().charts().valueAt("2 * x", 2)).isCloseTo(4, within(1e-9));
    }
}
