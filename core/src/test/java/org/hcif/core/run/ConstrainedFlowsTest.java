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

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.step.DelayPiece;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs of flows with a higher index, ideal switches and sliding. */
class ConstrainedFlowsTest {
    private static final String PENDULUM = "x' = u, y' = v, u' = -F * x, v' = -F * y - 9.81, x^2 + y^2 = 1";
    private static final String SHAFTS = "w1' = 0.5 - q, 2 * w2' = q, ";

    private static Model flow(String variables, String flow) {
        return oneShot(variables, flow, "false", "");
    }

    private static Model sliding(Model model) {
        return model.withRun(model.run().withSliding(true));
    }

    private static Trace toHorizon(Model model, double until) {
        Trace trace = Trace.of(model, until);
        assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
        return trace;
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            x            | x = sin(time)         | x | sin(2)
            x; y         | x' = 1 and y = x      | y | 2
            x = 1; y = 2 | x' = -x, y = 2 * x    | y | 2 * exp(-2)
            u; i algebraic | u = 5 * sin(3 * time), i = 0.1 * u' + u | i | 1.5 * cos(6) + 5 * sin(6)
            u; i algebraic | u = abs(time - 1) - 1, i = u'           | i | 1
            """)
    void anEquationBetweenContinuousVariablesIsKept(String variables, String flow, String name, String expected) {
        assertThat(toHorizon(flow(variables, flow), 2).value(name))
                .isCloseTo(Trace.closedForm(expected), within(1e-10));
    }

    @Test
    void theCartesianPendulumAgreesWithItsAngle() {
        Trace trace = toHorizon(flow("x = 1; y; u; v; F algebraic", PENDULUM), 5);
        assertThat(trace.value("x")).isCloseTo(0.9423054350442416, within(1e-9));
        assertThat(trace.value("y")).isCloseTo(-0.3347543384126376, within(1e-9));
    }

    @Test
    void aConstraintDoesNotDriftEvenAtACoarseTolerance() {
        Trace trace = Trace.of(
                flow("x = 1; y; u; v; F algebraic", PENDULUM),
                RunOptions.DEFAULT.withUntil(300).withTolerance(new Tolerance(1e-5, 0)));
        assertThat(trace.outcome.kind()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(Math.hypot(trace.value("x"), trace.value("y"))).isCloseTo(1, within(1e-14));
    }

    @Test
    void aDoublePendulumKeepsItsEnergy() {
        Trace trace = toHorizon(
                flow(
                        "x = 1; y; u; v; a = 2; b; c; d; F algebraic; G algebraic",
                        "x' = u, y' = v, a' = c, b' = d, u' = -F * x + G * (a - x), v' = -F * y + G * (b - y) - 9.81, c' = -G * (a - x), "
                                + "d' = -G * (b - y) - 9.81, x^2 + y^2 = 1, (a - x)^2 + (b - y)^2 = 1"),
                10);
        double kinetic = Stream.of("u", "v", "c", "d")
                .mapToDouble(name -> Math.pow(trace.value(name), 2) / 2)
                .sum();
        assertThat(kinetic).isGreaterThan(0.1).isCloseTo(-9.81 * (trace.value("y") + trace.value("b")), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"w1 = w2", "w1 <= w2", "w1 < w2"})
    void aClutchLocksAndItsInvariantSeesTheTorque(String guard) {
        Model model = model(
                "w1 = 10; w2; q algebraic",
                automaton(
                        "Clutch",
                        initial("Slip").tcp(SHAFTS + "q = 2"),
                        location("Lock").tcp(SHAFTS + "w1 = w2").inv("q > 0.3"),
                        edge("Slip", "Lock", guard, "lock", ""),
                        edge("Lock", "Slip", "abs(q) > 2", "slip", "")));
        Trace trace = Trace.of(model, 10);
        trace.assertOneActionAt(4, 1e-10);
        assertThat(trace.value("w1")).isCloseTo(5, within(1e-10));
        assertThat(trace.value("q")).isCloseTo(1.0 / 3, within(1e-12));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            x = 0.7; y = 0.7; u; v; F algebraic | must hold on entry | x = 0.7, y = 0.7
            x = 1; y; u = 1; v; F algebraic     | need the same rate | u = 1
            """)
    void inconsistentValuesOnEntryAreNamed(String variables, String cause, String values) {
        Outcome outcome = Trace.of(flow(variables, PENDULUM), 1).outcome;
        assertThat(outcome.kind()).isEqualTo(Outcome.Kind.TIMELOCK);
        assertThat(outcome.message()).contains("inconsistent", "`x^2 + y^2 = 1`", cause, values);
    }

    @Test
    void anOutputThatIsDeclaredContinuousIsToldToBeAlgebraic() {
        assertThat(Trace.of(flow("x = 1; y", "x' = -x, y = 2 * x"), 1).outcome.message())
                .contains("If y is an output, declare it algebraic");
    }

    @Test
    void anIdealDiodeChangesBranch() {
        Model model = flow("u; i algebraic; v algebraic", "sin(time) = v + i + u, u' = i, i >= 0, v <= 0, i * v = 0");
        assertThat(toHorizon(model, 5).value("u")).isCloseTo(0.7562027924013639, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"i >= 0, v <= 0, i * v = 0", "(v = 0 and i >= 0) or (v <= 0 and i = 0)"})
    void anIdealDiodeMayPutACapacitorOnItsSource(String diode) {
        Model model = flow(
                "u; i algebraic; v algebraic", "10 * sin(100 * pi * time) = u + v, i = 0.001 * u' + u / 100, " + diode);
        assertThat(toHorizon(model, 0.1).value("u")).isCloseTo(8.611440530076727, within(1e-9));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            i = 1; v algebraic | i' = -1 - v, i >= 0, v <= 0, i * v = 0                        | 3 | v | -1
            i = 1; v algebraic | i' = -1 - v, (i >= 0 and v = 0) or (i = 0 and v <= 0)         | 3 | v | -1
            h; o algebraic     | h' = 1 - o, o >= 0, h <= 1, o * (1 - h) = 0                   | 3 | h | 1
            y; v; N algebraic  | y' = v, v' = N - 1 + time, y >= 0, N >= 0, y * N = 0          | 3 | y | 4 / 3
            y; v; N algebraic  | y' = v, v' = N - time, y >= 0, N >= 0, N * y = 0              | 3 | N | 3
            u; i algebraic     | u' = i, i >= 0, u >= sin(time), i * (u - sin(time)) = 0       | 3 | u | 1
            u; i algebraic; v algebraic | u' = i, v = 1 - cos(time) - u, i >= 0, v <= 0, i * v = 0 | 6 | u | 2
            u; i algebraic; v algebraic | u' = i, v = time^2 * (2 - time) - u, i >= 0, v <= 0, i * v = 0 | 6 | u | 32 / 27
            """)
    void aContactOrADiodeMayBoundAStateAndStartOnBothBranches(
            String variables, String flow, double until, String name, String expected) {
        assertThat(toHorizon(flow(variables, flow), until).value(name))
                .isCloseTo(Trace.closedForm(expected), within(1e-9));
    }

    @Test
    void integrationErrorNeverTurnsARectifiersDiodeBackOn() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 60; round++) {
            double peak = Math.pow(10, random.nextDouble(-2, 3));
            double w = Math.pow(10, random.nextDouble(-1, 5));
            double rc = round == 0 ? 10 * Math.PI / w : Math.pow(10, random.nextDouble(0, 2.5)) / w;
            String source = "s = A * sin(w * time), ";
            Model model = model(
                    "u; s algebraic; i algebraic; A constant = " + peak + "; w constant = " + w + "; C constant = "
                            + rc / 100,
                    automaton(
                            "Diode",
                            initial("On").tcp(source + "u' = A * w * cos(w * time), i = C * u' + u / 100"),
                            location("Off").tcp(source + "i = 0, C * u' = -u / 100"),
                            edge("On", "Off", "i < 0", "off", ""),
                            edge("Off", "On", "s > u", "on", "")));
            Trace trace = toHorizon(model, 10 * Math.PI / w);
            double off = Math.PI - Math.atan(w * rc);
            assertThat(trace.steps).as("round %d", round).hasSize(9);
            assertThat(trace.value("u"))
                    .isCloseTo(peak * Math.sin(off) * Math.exp((off - 2 * Math.PI) / (w * rc)), within(1e-7 * peak));
        }
    }

    @Test
    void chatterNamesTheEquationThatSwitchesAndOffersToSlide() {
        Outcome outcome = Trace.of(
                        flow(
                                "x = 1; v; s algebraic; u algebraic; m algebraic",
                                "m = max(s, 0), x' = v, v' = u, s = x + v, u = -2 * sign(s)"),
                        5)
                .outcome;
        assertThat(outcome.kind()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(outcome.message()).contains("`u = -2 * sign(s)`", "--sliding");
        assertThat(outcome.offersSliding()).isTrue();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            x = 1; v; u algebraic | u = -2 * sign(x + v), x' = v, v' = u | 5  | x | (2 * sqrt(2) - 2) * exp(sqrt(2) - 6)
            x = 1; v; u algebraic | u = -2 * sign(x + v), x' = v, v' = u | 5  | u | (2 * sqrt(2) - 2) * exp(sqrt(2) - 6)
            x = 1; v | x' = v, v' = -x - 0.15 * sign(v)                  | 20 | x | -0.1
            x; v     | x' = v, v' = 0.1 * time - x - sign(v)             | 20 | x | 1 - 0.1 * sin(10)
            x; v     | x' = v, v' = 0.1 * time - x - (if v > 0 then 1 else if 0 > v then -1 else 0) | 20 | x | 1 - 0.1 * sin(10)
            x = 2; y | x' = -y - x * sign(x^2 + y^2 - 1), y' = x - y * sign(x^2 + y^2 - 1) | 50 | x | cos(50)
            v        | v' = if v = 0 and time <= 2 then 0 else time - sign(v) | 3 | v | 1.5
            a; b     | a' = time - sign(a - b) - sign(a), b' = sign(a - b) - 0.5 * sign(b) | 3 | a | 0.625
            x = 1; v | x' = v, v' = -2 * sign(x) - sign(v)               | 10 | x | 0
            x = 1; y = 1 | x' = -sign(x) + 2 * sign(y), y' = -2 * sign(x) - sign(y) | 3 | y | 0
            x = 1    | x' = if x > sin(time) then -2 else 2              | 9  | x | sin(9)
            """)
    void slidingGivesFilippovsSolution(String variables, String flow, double until, String name, String expected) {
        assertThat(toHorizon(sliding(flow(variables, flow)), until).value(name))
                .isCloseTo(Trace.closedForm(expected), within(1e-9));
    }

    @Test
    void aStretchTellsWhetherItSlides() {
        List<Double> sliding = new ArrayList<>();
        Simulation.start(
                        compile(sliding(flow("x = 1", "x' = time / 4 - sign(x)"))),
                        RunOptions.DEFAULT,
                        new RunListener() {
                            @Override
                            public void delayed(DelayPiece stretch) {
                                if (!stretch.sliding().isEmpty()) {
                                    sliding.addAll(List.of(
                                            stretch.from().time().time(),
                                            stretch.to().time().time()));
                                }
                            }
                        })
                .run();
        assertThat(sliding.get(0)).isCloseTo(4 - Math.sqrt(8), within(1e-10));
        assertThat(sliding.get(sliding.size() - 1)).isCloseTo(4, within(1e-10));
    }
}
