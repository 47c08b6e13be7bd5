package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;
import static org.hcif.core.testing.Models.oneShot;
import static org.hcif.core.testing.Models.shared;
import static org.hcif.core.testing.Trace.closedForm;

import org.hcif.core.model.Model;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every change of a comparison is found, however brief. Expected times are closed forms. */
class CrossingsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            (x - 5)^2 <= 1e-6                         | 4.999
            (x - 5)^2 <= 1e-24                        | 5 - 1e-12
            (x - 5)^4 <= 1e-24                        | 5 - 1e-6
            (x - 5)^2 <= 0                            | 5
            (x - 70.3)^2 = 0                          | 70.3
            x^2 - 10 * x + 25 <= 1e-10                | 5 - 1e-5
            exp(-((x - 37.1) / 1e-6)^2) > 0.5         | 37.1 - 1e-6 * sqrt(ln(2))
            1 / (1 + 1e14 * (x - 61.7)^2) >= 0.5      | 61.7 - 1e-7
            x > 3 and sin(1000 * x) > 0.9999          | (asin(0.9999) + 956 * pi) / 1000
            sin(1000 * x) > 0.9999 and x > 3          | (asin(0.9999) + 956 * pi) / 1000
            sin(x) >= 1                               | pi / 2
            cos(x) = -1                               | pi
            x = 5                                     | 5
            x * x = 2                                 | sqrt(2)
            x != 0                                    | 0
            abs(x - 42.42) <= 1e-9                    | 42.42 - 1e-9
            abs(x - 42.42) <= 0                       | 42.42
            abs(abs(x - 10) - 3) < 1e-7               | 7 - 1e-7
            max(20 - x, x - 20) = 0                   | 20
            min(x, 9 - x, 4.5) >= 4.5                 | 4.5
            floor(x) = 7                              | 7
            ceil(x) > 7                               | 7
            round(x) >= 3                             | 2.5
            floor(1000 * x) = 31416                   | 31.416
            x mod 3 > 2.999999                        | 2.999999
            x div 0.7 = 10                            | 7
            x - floor(x) = 0 and x > 0.5              | 1
            sign(x - 8) = 0                           | 8
            (if x = 6 then 1 else 0) > 0              | 6
            (if x < 2 then x else 10 - x) > 7.9999999 | 2
            1 / (x - 5) > 0                           | 5
            1 / (x - 5) >= 1e9                        | 5
            1 / (x - 5) = 2                           | 5.5
            tan(x) < 0                                | pi / 2
            tan(x) = 0 and x > 0                      | pi
            x > 4 and ln(x - 4) > 0                   | 5
            x >= 9 and sqrt(x - 9) >= 2               | 13
            sqrt(abs(x - 3)) <= 0                     | 3
            atan2(sin(x), cos(x)) < 0                 | pi
            tanh(1e6 * (x - 2)) - tanh(1e6 * (x - 2.00002)) > 1 | 2
            1 / (1 + exp(-1000 * (x - 50))) >= 0.5    | 50
            2^x >= 1024                               | 10
            x^1.5 = 27                                | 9
            asin(min(1, x / 10)) >= pi / 6            | 5
            cosh(x - 12) <= 1                         | 12
            log10(x + 1) = 1                          | 9
            (time - 5)^2 <= 1e-6                      | 4.999
            time = 0.3                                | 0.3
            """)
    void findsTheFirstInstantOnAClock(String guard, String time) {
        Trace.of(oneShot("x", "x' = 1", guard, ""), 100).assertOneActionAt(closedForm(time), 1e-9);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            (x - 5)^2 < 0
            (x - 5)^2 <= -1e-20
            1 / (x - 5) = 0
            abs(1 / (x - 5)) < 1e-3
            1 / tan(x + 1) = 0
            floor(x) = 2.5
            (if x < 5 then -1 else 1) = 0
            sign(x - 5) = 0.5
            sin(x) > 1
            sin(x) >= 1 + 1e-12
            sin(x)^2 + cos(x)^2 != 1
            x > 5 and x <= 5
            x > 0.3 and 3 * x <= 0.9
            exp(-x) <= 0
            """)
    void findsNothingWhereThereIsNothing(String guard) {
        Trace trace = Trace.of(oneShot("x", "x' = 1", guard, ""), 100);
        assertThat(trace.actions()).isEmpty();
        assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            x >= 0.999999                  | asin(0.999999) | 1e-8
            x >= 1                         | pi / 2         | 1e-9
            x <= -1                        | 3 * pi / 2     | 1e-9
            (x - 0.5)^2 <= 1e-14           | asin(0.5 - 1e-7) | 1e-9
            x = v                          | pi / 4         | 1e-10
            x = 0 and time > 10            | 4 * pi         | 1e-10
            x = 0 and time = pi            | pi             | 1e-10
            time = 2 * pi and v = 1        | 2 * pi         | 1e-10
            x' <= 0                        | pi / 2         | 1e-10
            v' > 0                         | pi             | 1e-9
            floor(10 * x) = 9              | asin(0.9)      | 1e-10
            """)
    void findsTheFirstInstantOnAnIntegratedSine(String guard, String time, double error) {
        Trace.of(oneShot("x; v = 1", "x' = v and v' = -x", guard, ""), 30).assertOneActionAt(closedForm(time), error);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            x; v = 1   | x' = v and v' = -x      | x > 1
            x; v = 1   | x' = v and v' = -x      | x >= 1.00000001
            x; v = 1   | x' = v and v' = -x      | x^2 + v^2 != 1
            T = 25     | T' = 15 - T             | T <= 15
            T = 5      | T' = 15 - T             | T = 15
            q = 1      | q' = -q                 | q <= 0
            q = 1      | q' = -100 * q           | q <= 0
            x = 1; y = 1 | x' = -x and y' = -y   | x < y
            """)
    void aLimitOrAnIdentityIsNoCrossing(String variables, String flow, String guard) {
        Trace trace = Trace.of(oneShot(variables, flow, guard, ""), 200);
        assertThat(trace.times()).isEmpty();
        assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            T = 25        | T' = 15 - T                       | T <= 15
            T = 5         | T' = 0.37 * (15.3 - T)            | T >= 15.3
            T = 25; v     | T' = v and v' = 15 - T - 3 * v    | T < 15
            T = 0.1       | T' = T * (1 - T)                  | T >= 1
            T = 25; v = 3 | T' = v - T and v' = (T - v) / 2   | T <= v
            T = 25        | T' = 1e4 * (15 - T)               | T = 15
            T             | T' = 9.81 - 0.3 * T^2             | T' <= 0
            """)
    void aLimitIsNotReachedByRestartingEither(String variables, String flow, String guard) {
        for (double period = 0.7; period < 20; period *= 1.3) {
            Model model = model(
                    variables + "; c",
                    automaton(
                            "Main",
                            initial("A").tcp(flow + " and c' = 1"),
                            location("B"),
                            edge("A", "B", guard, "hit", ""),
                            edge("A", "A", "c >= " + period, "tick", "c := 0")));
            assertThat(Trace.of(model, 200).actions())
                    .as("every %s", period)
                    .hasSize((int) (200 / period))
                    .containsOnly("tick");
        }
    }

    @ParameterizedTest(name = "{0} into {1}")
    @CsvSource(delimiter = '|', textBlock = """
            x := x                       | (x - 5)^2 <= 1e-6 | 4.999
            y := 2 * x                   | y >= 9            | 4.5
            y^+ >= 7 and y^+ <= x        | true              | 7
            y^+ > 7 and y^+ < x          | true              | 7
            y^+ + z^+ = x and y^+ >= 2 and z^+ >= 3 | true   | 5
            y^+ >= 0 and y^+ <= 1e-6 - (x - 9)^2    | true   | 8.999
            (y^+)^3 + y^+ = x            | y >= 2            | 10
            y := x and y^+ = 3           | true              | 3
            n^+ = x - 0.5                | n >= 2            | 2.5
            n^+ > 3 and n^+ < x          | true              | 4
            n := floor(x / 4)            | n = 3             | 12
            (x < 20 and y^+ = 0) or y^+ = x | y > 6          | 6
            y^+ * (x - 3) = 1            | y > 0             | 3
            (x - 4) * y^+ = 0 and y^+ = 1 | true             | 4
            """)
    void findsWhereAMoveGainsASuccessor(String reset, String invariant, String time) {
        Model model = model(
                "x; y; z; n 0..9",
                automaton(
                        "Main",
                        initial("A").tcp("x' = 1"),
                        location("B").inv(invariant),
                        edge("A", "B", "", "hit", reset)));
        Trace.of(model, 100).assertOneActionAt(closedForm(time), 1e-9);
    }

    @Test
    void findsWhereAMoveLosesItsSuccessor() {
        Model model = model(
                "x; y",
                automaton(
                        "Main",
                        initial("A").tcp("x' = 1 and x <= 9"),
                        location("B"),
                        edge("A", "B", "", "hit", "x <= y^+ <= 6")));
        Trace.of(model, 100, Policy.ALAP).assertOneActionAt(6, 1e-12);
    }

    @Test
    void waitsForAnInitialLocationAndForAnInvariantElsewhere() {
        Model model = model(
                "x; y discrete",
                shared(
                        automaton(
                                "P",
                                initial("A").tcp("x' = 1"),
                                location("B")
                                        .sub(automaton("Inner", location("I").init("(y - 30)^2 <= 1e-4"))),
                                edge("A", "B", "", "hit", "y := x")),
                        automaton("Q", initial("Watch").inv("y = 0 or y >= 30.005"))));
        Trace.of(model, 100).assertOneActionAt(30.005, 1e-12);
    }

    @Test
    void cutsADelayWhereThetaOrOmegaChanges() {
        Model model = model(
                "x",
                automaton(
                        "Main",
                        initial("A").tcp("x' = 1").term("abs(x - 3) < 1e-8"),
                        location("B"),
                        edge("A", "B", "x = 1 or 2 < x <= 2.5", "hit", "")));
        Trace trace = Trace.of(model, 4, Policy.ALAP);
        assertThat(trace.segments.stream().mapToDouble(Segments.Segment::to).toArray())
                .containsExactly(new double[] {1, 1, 2, 2.5, 3 - 1e-8, 3 + 1e-8, 4}, within(1e-14));
        assertThat(trace.segments).map(segment -> segment.enabled().size()).containsExactly(0, 1, 0, 1, 0, 0, 0);
        assertThat(trace.segments)
                .map(Segments.Segment::modelTerminating)
                .containsExactly(false, false, false, false, false, true, false);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            exp(-((time - 50) / 1e-3)^2)                          | 1e-3 * sqrt(pi)
            1e-4 / (1e-8 + (time - 50)^2)                         | 2 * atan(5e5)
            tanh(1e5 * (time - 50)) - tanh(1e5 * (time - 50.001)) | 2e-3
            (if abs(time - 50) < 1e-6 then 1e6 else 0)            | 2
            max(0, 1e-4 - abs(time - 50))                         | 1e-8
            """)
    void doesNotStepOverAPulseInAFlow(String pulse, String area) {
        double expected = closedForm(area);
        assertThat(Trace.of(oneShot("x", "x' = " + pulse, "false", ""), 100).value("x"))
                .isCloseTo(expected, within(1e-7 * expected));
    }
}
