package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.compile;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;
import static org.hcif.core.testing.Models.oneShot;
import static org.hcif.core.testing.Trace.closedForm;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.term.Cancelled;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How runs end, and that they do. */
class EndingsTest {
    private static Model ball(double floor, double bounce, String tcp, String guard) {
        return model(
                "h = " + (floor + 10) + "; v",
                automaton(
                        "Ball",
                        initial("Fly").tcp("h' = v and v' = -9.81 and " + tcp.replace("F", "" + floor)),
                        edge("Fly", "Fly", guard.replace("F", "" + floor), "bounce", "v := -" + bounce + " * v")));
    }

    @ParameterizedTest(name = "floor {0}, restitution {1}, tcp {2}, guard {3}")
    @CsvSource(delimiter = '|', textBlock = """
            0    | 0.8    | h >= F | h <= F and v < 0
            0    | 0.8    | true   | h <= F and v < 0
            0    | 0.8    | true   | v < 0 and h < F
            0    | 0.5    | h >= F | h = F and v <= 0
            0    | 0.99   | h >= F | h <= F and v < 0
            0    | 0.0001 | h >= F | h <= F and v < 0
            1    | 0.8    | h >= F | h <= F and v < 0
            1    | 0.8    | true   | v < 0 and h <= F
            1000 | 0.6    | h >= F | h <= F and v < 0
            3    | 0.7    | true   | h < F and v < 0
            """)
    void aBouncingBallIsZenoAtTheSumOfItsFlights(double floor, double bounce, String tcp, String guard) {
        Trace trace = Trace.of(ball(floor, bounce, tcp, guard), 1000);
        double limit = Math.sqrt(20 / 9.81) * (1 + bounce) / (1 - bounce);
        assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(trace.outcome.time()).isCloseTo(limit, within(1e-6 * limit));
        assertThat(trace.outcome.message()).contains("Fly → Fly (bounce)");
        assertThat(trace.value("h")).isCloseTo(floor, within(1e-6));
    }

    @Test
    void twoTanksThatShareAHoseAreZeno() {
        Model model = model(
                "a = 7; b = 9",
                automaton(
                        "Hose",
                        initial("Left").tcp("a' = 0.25 and b' = -0.5 and b >= 5"),
                        location("Right").tcp("a' = -0.5 and b' = 0.25 and a >= 5"),
                        edge("Left", "Right", "b <= 5", "right", ""),
                        edge("Right", "Left", "a <= 5", "left", "")));
        Outcome outcome = Trace.of(model, 100).outcome;
        assertThat(outcome.kind()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(outcome.time()).isCloseTo(6 / 0.25, within(1e-8));
        assertThat(outcome.culprits())
                .containsExactlyInAnyOrder(new Element.EdgeRef(Path.ROOT, 0), new Element.EdgeRef(Path.ROOT, 1));
    }

    private static Model sampler(String guard) {
        return model(
                "c; n int = 1",
                automaton("Main", initial("A").tcp("c' = 1"), edge("A", "A", guard, "tick", "c := 0, n := n + 1")));
    }

    @Test
    void delaysOfOneOverNSquaredAccumulateButThoseOfOneOverNDoNot() {
        Simulation squares = Simulation.start(compile(sampler("c >= 1 / n^2")), RunOptions.DEFAULT, RunListener.NONE);
        assertThat(squares.run().kind()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(squares.outcome().time()).isCloseTo(Math.PI * Math.PI / 6, within(1e-8));
        Simulation harmonic =
                Simulation.start(compile(sampler("c >= 1 / n")), RunOptions.DEFAULT.withUntil(12.5), RunListener.NONE);
        assertThat(harmonic.run().kind()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(harmonic.stepCount()).isGreaterThan(1 << 17);
    }

    @ParameterizedTest
    @CsvSource({"c >= 1e-9", "c > 1e-9", "c = 1e-9"})
    void aFastSamplerIsNotZeno(String guard) {
        Trace trace = Trace.of(sampler(guard), 2.0005e-6);
        assertThat(trace.outcome.kind()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(trace.steps).hasSize(2000);
    }

    @Test
    void aFastSamplerThatStartsLateIsNotZenoEither() {
        Model model = model(
                "c; n int",
                automaton(
                        "Main",
                        initial("Wait"),
                        location("Sample").tcp("c' = 1"),
                        edge("Wait", "Sample", "time >= 1000", "go", ""),
                        edge("Sample", "Sample", "c > 1e-10 and n < 3000", "tick", "c := 0, n := n + 1")));
        assertThat(Trace.of(model, 2000).value("n")).isEqualTo(3000);
    }

    @Test
    void aFastOscillatorWithStrictGuardsIsNoChatter() {
        Model model = model(
                "x = 1; v",
                automaton(
                        "Flow",
                        initial("On")
                                .tcp("x' = 1e9 * v and v' = -1e9 * x")
                                .sub(automaton(
                                        "Sign",
                                        initial("High"),
                                        location("Low"),
                                        edge("High", "Low", "x < 0", "down", ""),
                                        edge("Low", "High", "x > 0", "up", "")))));
        assertThat(Trace.of(model, 100 * Math.PI * 1e-9).steps).hasSize(100);
    }

    @Test
    void bouncesThatTheModelEndsAreNotZeno() {
        Model model = model(
                "h = 10; v",
                automaton(
                        "Ball",
                        initial("Fly").tcp("h' = v and v' = -9.81 and h >= 0"),
                        location("Rest"),
                        edge("Fly", "Fly", "h <= 0 and v < -1e-9", "bounce", "v := -0.8 * v"),
                        edge("Fly", "Rest", "h <= 0 and -1e-9 <= v < 0", "settle", "v := 0")));
        Trace trace = Trace.of(model, 20);
        assertThat(trace.outcome.kind()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(trace.actions())
                .hasSize(1 + (int) Math.ceil(Math.log(1e-9 / Math.sqrt(196.2)) / Math.log(0.8)))
                .endsWith("settle");
    }

    @Test
    void aLongBurstIsNotZenoButAnEndlessOneIs() {
        Simulation burst = Simulation.start(compile(sampler("n <= 200000")), RunOptions.DEFAULT, RunListener.NONE);
        assertThat(burst.run().kind()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(burst.stepCount()).isEqualTo(200_000);
        Model counter =
                model("n int", automaton("Main", initial("A"), edge("A", "A", "n >= 0", "count", "n := n + 1")));
        Outcome endless = Simulation.start(compile(counter), RunOptions.DEFAULT, RunListener.NONE)
                .run();
        assertThat(endless.kind()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(endless.message()).contains("million", "A → A (count)");
    }

    @ParameterizedTest(name = "{0} and {1}, rates {2} and {3}")
    @CsvSource(delimiter = '|', textBlock = """
            x <= 5 | x >= 5 | -1    | 1
            x < 5  | x > 5  | -1    | 1
            x < 5  | x >= 5 | -1    | 1000
            x < 5  | x > 5  | -1000 | 0.001
            """)
    void chatterIsZenoAndNamesItsEdges(String low, String high, double down, double up) {
        Model model = model(
                "x = 6; c",
                automaton(
                        "Main",
                        initial("Down").tcp("x' = " + down + " and c' = 1"),
                        location("Up").tcp("x' = " + up + " and c' = 1"),
                        edge("Down", "Up", low, "up", ""),
                        edge("Up", "Down", high, "down", "")));
        Trace trace = Trace.of(model, 10);
        assertThat(trace.outcome.kind()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(trace.outcome.time()).isCloseTo(-1 / down, within(1e-8));
        assertThat(trace.outcome.message()).contains("Down → Up (up)", "Up → Down (down)");
        assertThat(trace.steps).hasSizeLessThan(20);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            x = 1    | x' = (if x > 0 then -1 else 1)                 | 1
            x = 1    | x' = 0.5 - sign(x)                             | 2
            x = 1.5; v | x' = v and v' = -2 * sign(x) - sign(v)       | 2 * sqrt(3) * (1 + 1 / 3) / 2 / (1 - 1 / sqrt(3))
            """)
    void aFlowThatSwitchesWithoutEndIsZeno(String variables, String flow, String time) {
        Outcome outcome = Trace.of(oneShot(variables, flow, "false", ""), 10).outcome;
        assertThat(outcome.kind()).as(outcome.message()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(outcome.time()).isCloseTo(closedForm(time), within(1e-8));
    }

    @ParameterizedTest(name = "{1}; {2}; {3}")
    @CsvSource(delimiter = '|', textBlock = """
            x = 1    | x' = x^2            | false             |               | 1       | blow-up: x      | location A
            x        | x' = 1 + x^2        | false             |               | pi / 2  | blow-up: x      | tcp
            x = 1    | x' = 100 * x        | false             |               | 6.86    | blow-up: x      | tcp
            x = 1    | x' = -1 / x         | false             |               | 0.5     | x               | tcp
            x        | x' = 1 / (2 - time) | false             |               | 2       | zero            | tcp
            x = 1    | x' = -1 - sqrt(x)   | false             |               | 2 - ln(4) | square root   | tcp
            x = 1; y | x' = -1 and y' = ln(x) | false          |               | 1       | y'              | tcp
            x; y algebraic = 1 | x' = 1 and y^2 = 1 - x | false |              | 1       | y               | tcp
            x = 3    | x' = -1             | sqrt(x) > 7       |               | 3       | square root     | guard
            x; n int | x' = 1              | x > 2 and 1 / n > 0 |             | 2       | zero            | guard
            x; n int | x' = 1              | x >= 2            | x := 1 / n    | 2       | zero            | reset
            x; n int = 3037000500 | x' = 1 | x >= 4            | n := n * n    | 4       | overflow        | edge A → B
            x = 1e300 | true               | true              | x := x * x    | 0       | overflow        | reset
            x        | x' = 1e308          | false             |               | 0.8988465674 | overflow   | tcp
            n int    | true                | 5 mod n = 0       |               | 0       | zero            | guard
            """)
    void anErrorNamesItsCausePlaceAndTime(
            String variables, String flow, String guard, String reset, String time, String cause, String place) {
        Outcome outcome = Trace.of(oneShot(variables, flow, guard, reset == null ? "" : reset), 10).outcome;
        assertThat(outcome.kind()).as(outcome.message()).isEqualTo(Outcome.Kind.ERROR);
        assertThat(outcome.time()).isCloseTo(closedForm(time), within(time.equals("6.86") ? 0.05 : 1e-7));
        assertThat(outcome.message()).contains(cause, place, "at time");
    }

    @Test
    void aBoundAtTheEdgeOfADomainIsATimelockNotAnError() {
        Outcome outcome = Trace.of(oneShot("x = 1", "x' = -1 - sqrt(x) and x >= 0", "sqrt(x) > 7", ""), 10).outcome;
        assertThat(outcome.kind()).as(outcome.message()).isEqualTo(Outcome.Kind.TIMELOCK);
    }

    @Test
    void aTimelockSaysWhatBlocksAndWhyAnEnabledActionDoesNotHelp() {
        Model model = model(
                "x; n 0..1 = 1",
                automaton("Main", initial("A").tcp("x' = 1"), edge("A", "A", "x >= 2", "count", "n := n + 1")));
        Outcome outcome = Trace.of(model.withUrgent(List.of("count")), 10).outcome;
        assertThat(outcome.kind()).isEqualTo(Outcome.Kind.TIMELOCK);
        assertThat(outcome.message())
                .isEqualTo(
                        "at time 2, no move is possible and time cannot pass: the urgent action count is enabled."
                                + " The action count is enabled but has no successor: the reset `n := n + 1` has no solution (now n = 1)");
    }

    @Test
    void withoutAnInitialStateTheRunIsAnErrorThatSaysWhy() {
        assertThat(Trace.of(model("", automaton("Main", location("A"))), 1)
                        .outcome
                        .message())
                .contains("no initial state", "no init arrow");
        assertThat(Trace.of(model("x", automaton("Main", initial("A").inv("x > 1"))), 1)
                        .outcome
                        .message())
                .contains("no initial state", "`x > 1`");
    }

    @Test
    void aVariableNeverStartsOutsideItsRange() {
        Model model = model(
                "k 1..3",
                automaton(
                        "Main",
                        initial("A"),
                        location("B").sub(automaton("Inner", location("I").init("k = 2")))));
        assertThat(Trace.of(model, 1).outcome.message()).contains("k would start at 0, outside its range");
        assertThat(Trace.of(model.withInit("k > 1"), 1).value("k")).isEqualTo(2);
    }

    @Test
    void theStepLimitStopsRightAfterThatAction() {
        Trace trace = Trace.of(sampler("c >= 1"), RunOptions.DEFAULT.withMaxSteps(3));
        assertThat(trace.outcome.kind()).isEqualTo(Outcome.Kind.MAX_STEPS);
        assertThat(trace.outcome.time()).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void aRunThatWouldTakeForEverCanBeCancelled(Policy policy) {
        Network network = compile(oneShot("x; v = 1", "x' = v and v' = -x", "x > 2", ""));
        Simulation simulation =
                Simulation.start(network, RunOptions.DEFAULT.withUntil(1e15).withPolicy(policy), RunListener.NONE);
        CompletableFuture.runAsync(Thread.currentThread()::interrupt);
        assertThatThrownBy(simulation::run).isInstanceOf(Cancelled.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
