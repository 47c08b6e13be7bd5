package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Term;
import org.hcif.core.testing.Models;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The distributions of the values that the random policy draws. Seeds are fixed, so every result is the same each time. */
class DrawsTest {
    private static final String VARIABLES = "c; x; y; z; U; V; n int; m int; k 1..6 = 1; b bool";
    private static final RunOptions RANDOM =
            RunOptions.DEFAULT.withPolicy(Policy.RANDOM).withSeed(1);

    /** Takes the reset once in each unit of time. */
    private static Model ticking(String variables, String reset, String tcp, String inv) {
        return model(
                variables,
                automaton(
                        "M",
                        initial("L").tcp("c' = 1 and c < 1 and " + tcp).inv(inv),
                        edge("L", "L", "c >= 1", "draw", "c := 0, " + reset)));
    }

    private static Trace run(Model model, int draws) {
        Trace trace = Trace.of(model, RANDOM.withUntil(draws + 0.5));
        assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
        return trace;
    }

    private static List<String> warnings(Trace trace) {
        List<String> messages = new ArrayList<>();
        trace.steps.forEach(new DrawWarnings(messages::add)::acted);
        return messages;
    }

    private static double[] sample(Trace trace, String expression) {
        return sample(trace.steps.stream().map(step -> step.after()).toList(), expression);
    }

    private static double[] sample(List<State> states, String expression) {
        Term term = states.get(0).network().observable(expression);
        return states.stream()
                .mapToDouble(state -> new Evaluator(state.valuation()).real(term))
                .toArray();
    }

    /** The Kolmogorov-Smirnov test against the even distribution on [0, 1], which a true sample fails once in 1,000. */
    private static void assertEven(double[] sample) {
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        int count = sorted.length;
        double distance = IntStream.range(0, count)
                .mapToDouble(i -> Math.max(sorted[i] - (double) i / count, (i + 1.0) / count - sorted[i]))
                .max()
                .orElseThrow();
        assertThat(distance * Math.sqrt(count)).isLessThan(1.95);
    }

    private static double mean(double[] sample) {
        return Arrays.stream(sample).average().orElseThrow();
    }

    /** The last column maps the values to [0, 1] so that they are even there if they are rightly drawn. */
    @ParameterizedTest(name = "{0} under {1}")
    @CsvSource(delimiter = '|', textBlock = """
            0 < U^+ < 1, x := -ln(U^+)                              | x >= 0       | exp(-x)
            x := -ln(U^+), 0 < U^+ < 1                              | 0 <= x <= 2  | (U - exp(-2)) / (1 - exp(-2))
            0 < U^+ < 1, U^+ = 1 - exp(-x^+)                        | x >= 0       | 1 - exp(-x)
            0 < U^+ < 1, (x^+)^3 + x^+ = U^+                        | x >= 0       | U
            ln(U^+) > -1, U^+ < 1                                   | true         | (U - exp(-1)) / (1 - exp(-1))
            -1 <= U^+ <= 1, x := sqrt(U^+)                          | true         | U
            2^(x^+) <= 8, x^+ >= 0                                  | true         | x / 3
            (x^+)^2 + (y^+)^2 <= 4                                  | true         | (x^2 + y^2) / 4
            (x^+)^2 + (y^+)^2 <= 4                                  | y >= 0       | atan2(y, x) / pi
            0.999 <= (x^+)^2 + (y^+)^2 <= 1                         | true         | atan2(y, x) / (2 * pi) + 0.5
            (x^+ - 1000)^2 + (y^+ + 500)^2 <= 1e-6                  | true         | ((x - 1000)^2 + (y + 500)^2) * 1e6
            (x^+)^2 + x^+ * y^+ + (y^+)^2 <= 1                      | true         | x^2 + x * y + y^2
            abs(x^+ + y^+) <= 1, abs(x^+ - y^+) <= 1                | true         | (abs(x) + abs(y))^2
            x^+ >= 0, y^+ >= 0, x^+ + y^+ <= 1                      | true         | (1 - x)^2
            x^+ >= 0, y^+ >= 0, z^+ >= 0, x^+ + y^+ + z^+ = 1       | true         | (1 - x)^2
            0 <= x^+ <= 1, x^+ <= y^+ <= x^+ + 1e-4                 | true         | x
            (x^+)^2 + (y^+)^2 = 1                                   | true         | atan2(y, x) / (2 * pi) + 0.5
            (x^+)^2 + (y^+)^2 = 1                                   | true         | 2 * acos(abs(x)) / pi
            (x^+)^2 + (y^+)^2 = 1, y^+ >= 0                         | x >= 0       | 2 * acos(x) / pi
            (x^+)^2 + (y^+)^2 + (z^+)^2 = 1                         | true         | (z + 1) / 2
            (x^+)^2 + (y^+)^2 + (z^+)^2 = 2, (z^+)^3 = 1            | true         | 2 * acos(min(1, abs(x))) / pi
            1 <= z^+ <= 2, (x^+)^2 + (y^+)^2 = (z^+)^2              | true         | z - 1
            0 <= x^+ <= 1 or 5 <= x^+ <= 8                          | true         | (if x < 2 then x else x - 4) / 4
            (x^+)^2 >= 1, -2 <= x^+ <= 4                            | true         | (if x < 0 then x + 2 else x) / 4
            sin(x^+) > 0, 0 <= x^+ <= 3 * pi                        | true         | (if x < 4 then x else x - pi) / (2 * pi)
            0 <= U^+ <= 1, (if U^+ < 0.2 then x^+ = U^+ else x^+ = 2) | true       | U
            """)
    void drawsEvenly(String reset, String inv, String even) {
        Trace trace = run(ticking(VARIABLES, reset, "true", inv), 200);

        assertEven(sample(trace, even));
        assertThat(warnings(trace)).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            0 <= U^+ <= 1, (U^+ < 0.2 and n^+ = 1 or U^+ >= 0.2 and n^+ = 2) | n = 1     | 0.2
            0 <= U^+ <= 1, (U^+ < 0.2 and x^+ = 1 or U^+ >= 0.2 and x^+ = 2) | x = 1     | 0.2
            0 <= U^+ <= 1, b^+ = (U^+ < 0.2)                                 | b         | 0.2
            0 <= U^+ < 1, k := floor(6 * U^+) + 1                            | k = 6     | 1 / 6
            k^+ != 2, k^+ != 3, k^+ != 4                                     | k = 6     | 1 / 3
            (n^+)^2 <= 16                                                    | n = -4    | 1 / 9
            0 <= n^+ <= 99, n^+ mod 25 = 0                                   | n = 0     | 1 / 4
            n^+ = 1 or n^+ = 1000000000 or 5 <= n^+ <= 6                     | n > 6     | 1 / 4
            1 <= n^+ <= k^+                                                  | k = 6     | 6 / 21
            n^+ * m^+ = 12, n^+ > 0                                          | n = 12    | 1 / 6
            x^+ = 0 or 1 <= x^+ <= 2                                         | x = 0     | 1 / 2
            (x^+)^2 = 2                                                      | x > 0     | 1 / 2
            sin(x^+) = 0.5, 0 <= x^+ <= 4 * pi                               | x > 8     | 1 / 4
            abs(x^+) + abs(y^+) = 1                                          | x * y > 0 | 1 / 2
            """)
    void drawsAnEventWithItsProbability(String reset, String event, String probability) {
        int draws = 600;
        double p = Trace.closedForm(probability);
        Trace trace = run(ticking(VARIABLES, reset, "true", "true"), draws);

        assertThat(mean(sample(trace, event))).isCloseTo(p, within(3.3 * Math.sqrt(p * (1 - p) / draws)));
        assertThat(warnings(trace)).isEmpty();
    }

    @Test
    void boxMullerGivesANormalDistribution() {
        String reset = "0 < U^+ < 1, 0 < V^+ < 1, x := sqrt(-2 * ln(U^+)) * cos(2 * pi * V^+)";
        Trace trace = run(ticking(VARIABLES, reset, "true", "-10 <= x <= 10"), 2000);

        assertThat(mean(sample(trace, "x"))).isCloseTo(0, within(0.07));
        assertThat(mean(sample(trace, "x^2"))).isCloseTo(1, within(0.1));
        assertThat(mean(sample(trace, "abs(x) < 1"))).isCloseTo(0.6827, within(0.035));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            w = abs(x)                            | w <= 1 | (x + 1) / 2
            w^3 + w = x                           | w <= 1 | (x + 4) / 6
            (if x > 0 then w = x else w = -x / 2) | w <= 1 | (x + 2) / 3
            """)
    void anInvariantBoundsADrawThroughAnAlgebraicVariable(String flow, String inv, String even) {
        assertEven(sample(run(ticking("c; x; w algebraic", "-4 <= x^+ <= 4", flow, inv), 200), even));
    }

    @Test
    void startValuesAreDrawn() {
        Network network = Models.compile(
                model("x; y", automaton("M", initial("L").init("x^2 + y^2 <= 1").inv("x >= 0"))));
        List<State> starts = IntStream.range(0, 300)
                .mapToObj(seed -> Simulation.start(network, RANDOM.withSeed(seed), RunListener.NONE)
                        .state())
                .toList();

        assertEven(sample(starts, "x^2 + y^2"));
        assertEven(sample(starts, "atan2(y, x) / pi + 0.5"));
    }

    private static String joined(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    @Test
    void manyRealsAreEachDrawn() {
        String variables = "c; " + joined(20, "; ", i -> "u" + i + "; a" + i);
        String reset = joined(20, ", ", i -> "0 < u%d^+ < 1, a%d := -ln(u%d^+)".formatted(i, i, i));
        Trace trace = run(ticking(variables, reset, "true", joined(20, " and ", i -> "a" + i + " >= 0")), 100);

        assertEven(IntStream.range(0, 20)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(sample(trace, "u" + i)))
                .toArray());
    }

    @Test
    void aSimplexInTwelveDimensionsIsDrawnEvenly() {
        String reset =
                joined(12, ", ", i -> "u" + i + "^+ >= 0") + ", " + joined(12, " + ", i -> "u" + i + "^+") + " <= 1";
        Trace trace = run(ticking("c; " + joined(12, "; ", i -> "u" + i), reset, "true", "true"), 40);

        assertEven(sample(trace, "(1 - u0)^12"));
        assertEven(sample(trace, "(1 - u11)^12"));
        assertThat(warnings(trace)).isEmpty();
    }

    @Test
    void anExponentialWaitUnderAnInvariantHasMeanOne() {
        Model arrivals = model(
                "a; U discrete = 0.5",
                automaton(
                        "M",
                        initial("L").tcp("a' = -1").inv("a >= 0"),
                        edge("L", "L", "a <= 0", "arrive", "0 < U^+ < 1, a := -ln(U^+)")));
        Trace trace = run(arrivals, 400);

        assertEven(sample(trace, "U"));
        assertThat(trace.steps.size()).isCloseTo(400, within(60));
    }

    /** With a load of 1/2, theory gives a mean of one customer, and an idle server half of the time. */
    @Test
    void aMarkovianQueueHasTheMeanLengthOfTheory() {
        Model queue = model(
                "a; s = 0.5; area; idle; U discrete; n int",
                automaton(
                        "M",
                        initial("L")
                                .tcp("a' = -1 and s' = -min(n, 1) and area' = n and idle' = 1 - min(n, 1)")
                                .inv("a >= 0 and s >= 0"),
                        edge("L", "L", "a <= 0", "arrive", "n := n + 1, 0 < U^+ < 1, a := -ln(U^+)"),
                        edge("L", "L", "s <= 0", "leave", "n := n - 1, 0 < U^+ < 1, s := -ln(U^+) / 2")));
        Trace trace = run(queue, 5000);

        assertThat(trace.value("area") / 5000).isCloseTo(1, within(0.15));
        assertThat(trace.value("idle") / 5000).isCloseTo(0.5, within(0.03));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            x^+ >= 2                                  | x | 20 | no upper bound is known
            n^+ < 0                                   | n | 3  | no lower bound is known
            x^+ * y^+ = 1, x^+ > 0                    | x | 20 | no upper bound is known
            sin(x^+) > 0.5                            | x | 20 | no bound is known
            c > 5 => x^+ = 1                          | x | 1  | keeps its value
            0 <= x^+ <= 1, x^+ <= y^+ <= x^+          | x | 20 | too hard to hit
            """)
    void warnsOnceWhereItCannotDrawEvenly(String reset, String variable, int leastValues, String cause) {
        Trace trace = run(ticking(VARIABLES, "(" + reset + ")", "true", "true"), 20);

        assertThat(warnings(trace))
                .singleElement()
                .asString()
                .contains("cannot draw `" + variable + "`", "edge L → L", cause);
        assertThat(Arrays.stream(sample(trace, variable)).distinct().count()).isGreaterThanOrEqualTo(leastValues);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 <= x^+ <= 1", "(x^+)^3 + x^+ = 2", "x^+ + y^+ = 3, y^+ - x^+ = 1", "(x^+ - 1)^2 <= 0"})
    void aValueWithoutFreedomIsExactAndGetsNoWarning(String reset) {
        Trace trace = run(ticking(VARIABLES, reset, "true", "true"), 5);

        assertThat(sample(trace, "x = 1")).containsOnly(1);
        assertThat(warnings(trace)).isEmpty();
    }

    @Test
    void anUnboundedIntegerBesideADisjunctionTakesItsNearestValue() {
        Trace trace = Trace.of(ticking(VARIABLES, "n^+ > n, (1 <= y^+ <= 2 or y^+ >= 5)", "true", "true"), 3.5);

        assertThat(sample(trace, "n")).containsExactly(1, 2, 3);
    }
}
