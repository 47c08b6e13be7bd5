package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.compile;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;
import static org.hcif.core.testing.Models.oneShot;
import static org.hcif.core.testing.Models.shared;
import static org.hcif.core.testing.Models.synchronising;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Model;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No policy invents Zeno behaviour, and a run that is really stuck says why. */
class StuckRunsTest {
    private static Outcome outcome(Model model, Policy policy, long seed) {
        return Simulation.start(
                        compile(model), RunOptions.DEFAULT.withPolicy(policy).withSeed(seed), RunListener.NONE)
                .run();
    }

    private static Model thermostats(int count, String reset) {
        String variables = IntStream.range(0, count)
                .mapToObj(i -> "T" + i + " = " + (18.5 + 3.0 * i / count))
                .collect(Collectors.joining(";", "n int;", ""));
        return model(
                variables,
                synchronising(
                        List.of(),
                        IntStream.range(0, count)
                                .mapToObj(i -> {
                                    String t = "T" + i;
                                    return automaton(
                                            "A" + i,
                                            initial("Off")
                                                    .tcp(t + "' = 15 - " + t)
                                                    .inv(t + " >= 18"),
                                            location("On")
                                                    .tcp(t + "' = 25 - " + t)
                                                    .inv(t + " <= 22"),
                                            edge("Off", "On", t + " <= 18.2", "on", reset),
                                            edge("On", "Off", t + " >= 21.8", "off", ""));
                                })
                                .toArray(Composition[]::new)));
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void manyIndependentThermostatsReachTheHorizon(Policy policy) {
        assertThat(outcome(thermostats(200, ""), policy, 0).kind()).isEqualTo(Outcome.Kind.HORIZON);
    }

    @Test
    void soDoThermostatsThatShareACounter() {
        Model model = thermostats(40, "n := n + 1");
        assertThat(compile(model).subsystems()).hasSize(1);
        assertThat(outcome(model, Policy.RANDOM, 0).kind()).isEqualTo(Outcome.Kind.HORIZON);
    }

    @Test
    void eachIndependentPartDrawsEvenlyInItsOwnWindow() {
        double[] temperatures = Trace.of(thermostats(100, ""), 10, Policy.RANDOM).steps.stream()
                .filter(step -> step.move().action().equals("on"))
                .mapToDouble(step -> Trace.value(
                        step.after(),
                        "T"
                                + step.move()
                                        .edges()
                                        .get(0)
                                        .source()
                                        .automaton()
                                        .name()
                                        .substring(1)))
                .toArray();
        assertThat(temperatures).hasSizeGreaterThan(500);
        assertThat(Arrays.stream(temperatures).average().orElseThrow()).isCloseTo(18.1, within(0.01));
    }

    @ParameterizedTest(name = "{0} loops on {1}, inv {2}, exit on {3}")
    @CsvSource(delimiter = '|', textBlock = """
            1   | x <= 2 | true   | false
            1   | x = 2  | true   | false
            1   | true   | x <= 5 | x = 5
            300 | true   | x <= 5 | x = 5
            300 | true   | x <= 5 | x >= 1
            300 | true   | x <= 0 | true
            """)
    void loopsThatNeedNotBeTakenMakeNoZenoRun(int loops, String guard, String invariant, String exit) {
        List<Object> parts = new ArrayList<>(List.of(initial("A").tcp("x' = 1").inv(invariant), location("B")));
        IntStream.range(0, loops).forEach(i -> parts.add(edge("A", "A", guard, "loop" + i, "")));
        parts.add(edge("A", "B", exit, "exit", ""));
        Model model = model("x", automaton("Main", parts.toArray()));
        assertThat(outcome(model, Policy.ALAP, 0).kind()).isEqualTo(Outcome.Kind.HORIZON);
        for (int seed = 0; seed < (loops > 1 ? 3 : 30); seed++) {
            Outcome outcome = outcome(model, Policy.RANDOM, seed);
            assertThat(outcome.kind())
                    .as("seed %d: %s", seed, outcome.message())
                    .isEqualTo(Outcome.Kind.HORIZON);
        }
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void aLoopWithNoWayOutIsZenoUnderEveryPolicy(Policy policy) {
        Model model = model(
                "x",
                automaton(
                        "Main",
                        initial("A").tcp("x' = 1").inv("x <= 1"),
                        edge("A", "A", "x >= 1", "a", ""),
                        edge("A", "A", "x >= 1", "b", "")));
        assertThat(outcome(model, policy, 0).kind()).isEqualTo(Outcome.Kind.ZENO);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            x >= 6 | Let the guard hold by then
            x > 5  | write `<=` or `>=`
            """)
    void aTimelockNamesTheGuardThatItJustMisses(String guard, String cure) {
        Model model = model(
                "x",
                shared(
                        automaton("Plant", initial("A").tcp("x' = 1").inv("x <= 5")),
                        automaton(
                                "Controller",
                                initial("A"),
                                edge("A", "A", "x >= 9", "far", ""),
                                edge("A", "A", "x >= 8", "farther", ""),
                                edge("A", "A", guard, "near", ""))));
        assertThat(outcome(model, Policy.ASAP, 0).message())
                .contains("the guard `" + guard + "` is false", cure)
                .doesNotContain("x >= 9");
    }

    @ParameterizedTest(name = "exit on {0}")
    @ValueSource(strings = {"x >= 1", "x >= 1 and n > 0"})
    void aCounterThatNeverRepeatsAStateDoesNotKeepAlapFromItsExit(String exit) {
        Model model = model(
                "x; n int",
                automaton(
                        "Main",
                        initial("A").tcp("x' = 1").inv("x <= 1"),
                        location("B"),
                        edge("A", "A", "", "count", "n := n + 1"),
                        edge("A", "B", exit, "exit", "")));
        assertThat(outcome(model, Policy.ALAP, 0).kind()).isEqualTo(Outcome.Kind.HORIZON);
    }

    @Test
    void aLoopThatOnlyCountsIsZenoAtOnce() {
        Trace trace = Trace.of(
                model(
                        "c; n int",
                        automaton("Main", initial("A").tcp("c' = 1"), edge("A", "A", "c >= 1", "tick", "n := n + 1"))),
                10);
        assertThat(trace.outcome.message()).contains("The guard `c >= 1` stays true");
        assertThat(trace.steps).hasSizeLessThan(10);
    }

    @Test
    void aStrictGuardAtAPoleIsNamed() {
        assertThat(outcome(oneShot("x = 1", "x' = -1 / x", "x < 0", ""), Policy.ASAP, 0)
                        .message())
                .contains("division by zero", "The guard `x < 0` is just missed");
    }

    @Test
    void aZenoLoopNamesTheGuardThatStaysTrue() {
        Model ball = model(
                "h = 1; v",
                automaton(
                        "Ball",
                        initial("Fly").tcp("h' = v, v' = -9.81"),
                        edge("Fly", "Fly", "h <= 0", "bounce", "v := -0.8 * v")));
        assertThat(outcome(ball, Policy.ASAP, 0).message()).contains("The guard `h <= 0` stays true", "direction");
    }

    @Test
    void twoCellsThatShareABorderAreToldOfAlapWhichPasses() {
        Model cells = model(
                "x",
                automaton(
                        "Main",
                        initial("A").tcp("x' = 1").inv("x <= 1"),
                        location("B").tcp("x' = 2").inv("x >= 1"),
                        edge("A", "B", "x >= 1", "right", ""),
                        edge("B", "A", "x <= 1", "left", "")));
        assertThat(outcome(cells, Policy.ASAP, 0).message()).contains("Time could pass in Main[B]", "`x <= 1`", "alap");
        assertThat(Trace.of(cells, 10, Policy.ALAP).value("x")).isEqualTo(19);
    }

    @ParameterizedTest(name = "{0}, guard {1}")
    @CsvSource(delimiter = '|', textBlock = """
            x' = sin(1e12 * time) | false                         | tcp `x' = sin(1e12 * time)`
            x' = 1                | sin(1e12 * x) > 0 and x > 20  | guard `sin(1e12 * x) > 0 and x > 20`
            """)
    void aRunThatMakesNoProgressEndsWithItsPlace(String flow, String guard, String place) {
        Outcome outcome = outcome(oneShot("x", flow, guard, ""), Policy.ASAP, 0);
        assertThat(outcome.kind()).isEqualTo(Outcome.Kind.ERROR);
        assertThat(outcome.message()).contains("no progress", "too fast", place);
    }
}
