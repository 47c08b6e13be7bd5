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

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.Slot;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models of the kind that courses on hybrid automata use, against results that are known by other means. */
class TextbookTest {
    /** One location, with a loop for each guard and reset. */
    private static Model loops(String declarations, String tcp, String inv, String... labels) {
        List<Object> parts = new ArrayList<>(List.of(initial("A").tcp(tcp).inv(inv)));
        for (int i = 0; i < labels.length; i += 2) {
            parts.add(edge("A", "A", labels[i], "hit", labels[i + 1]));
        }
        return model(declarations, automaton("Main", parts.toArray()));
    }

    private static void assertZenoAt(Model model, double limit) {
        Outcome outcome = Trace.of(model, 100).outcome;
        assertThat(outcome.kind()).as(outcome.message()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(outcome.time()).isCloseTo(limit, within(1e-8 * limit));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x                  | x' = 1 - x * abs(x)                  | x >= 0.5          | ln(3) / 2
            x = 0.01           | x' = x * (1 - x)                     | x >= 0.5          | ln(99)
            x = 1              | x' = -x^(1 / 3)                      | x <= 0            | 1.5
            x = 1; y           | x' = -y and y' = x                   | atan2(y, x) >= 3  | 3
            x; v = 9.81        | x' = v and v' = -9.81                | x >= 4.905        | 1
            m = 10; v          | m' = -1 and m * v' = 100             | v >= 100 * ln(2)  | 5
            E algebraic        | E - 0.9 * sin(E) = time              | E >= 3            | 3 - 0.9 * sin(3)
            x                  | x' = if time mod 1 < 0.3 then 1 else 0 | x >= 1          | 3.1
            """)
    void aCrossingIsWhereTheClosedFormHasIt(String declarations, String flow, String guard, String time) {
        Trace.of(oneShot(declarations, flow, guard, ""), 10).assertOneActionAt(closedForm(time), 1e-7);
    }

    /** Galperin: with masses of 1 and 100³, the collisions spell the first four digits of π. */
    @Test
    void twoBlocksAndAWallCountPi() {
        Model model = loops(
                "x = 1; y = 2; u; v = -1; M constant = 1e6",
                "x' = u and y' = v",
                "0 <= x <= y",
                "x = 0 and u < 0",
                "u := -u",
                "x = y and u > v",
                "u := ((1 - M) * u + 2 * M * v) / (M + 1), v := (2 * u + (M - 1) * v) / (M + 1)");
        assertThat(Trace.of(model, 1e5).steps).hasSize(3141);
    }

    @Test
    void aBallOnARoundTableKeepsToItsTriangle() {
        Model model = loops(
                "x; y = 0.5; u = 1; v",
                "x' = u and y' = v",
                "x^2 + y^2 <= 1",
                "x^2 + y^2 = 1 and u * x + v * y > 0",
                "u := u - 2 * (u * x + v * y) * x, v := v - 2 * (u * x + v * y) * y");
        double[] times = Trace.of(model, 100 * Math.sqrt(3)).times();
        assertThat(times).hasSize(100);
        assertThat(times[99]).isCloseTo(99.5 * Math.sqrt(3), within(1e-8));
    }

    /** The speed along the slope stays large, so the one across it drowns in rounding long before the limit. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.9})
    void aBallOnASlopeIsZeno(double restitution) {
        assertZenoAt(slope(restitution), Math.sqrt(2) * (1 + restitution) / (1 - restitution));
    }

    private static Model slope(double restitution) {
        return loops(
                "x; y = 1; u; v; k constant = (1 + " + restitution + ") / 2",
                "x' = u and y' = v and v' = -1",
                "x + y >= 0",
                "x + y = 0 and u + v < 0",
                "u := u - k * (u + v), v := v - k * (u + v)");
    }

    @Test
    void aBallOnASlopeThatStopsItselfIsNot() {
        Model model = model(
                "x; y = 1; u; v",
                automaton(
                        "Main",
                        initial("Fly").tcp("x' = u and y' = v and v' = -1").inv("x + y >= 0"),
                        location("Rest"),
                        edge("Fly", "Rest", "x + y = 0 and -1e-6 < u + v < 0", "stop", ""),
                        edge(
                                "Fly",
                                "Fly",
                                "x + y = 0 and u + v < 0",
                                "hit",
                                "u := u - 0.75 * (u + v), v := v - 0.75 * (u + v)")));
        Trace trace = Trace.of(model, 5);
        assertThat(trace.outcome.kind()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(trace.actions()).hasSize(22).endsWith("stop");
    }

    /** Inelastic collapse. The limits are from the same collisions in rational arithmetic. */
    @ParameterizedTest
    @CsvSource({"1, 19 / 14", "3, 19 / 22"})
    void threeInelasticBallsCollapse(int speed, String limit) {
        assertZenoAt(
                loops(
                        "a = -1; b; c = 1.5; p = " + speed + "; q; r = -1; k constant = 0.525",
                        "a' = p and b' = q and c' = r",
                        "a <= b <= c",
                        "a = b and p > q",
                        "p := p - k * (p - q), q := q + k * (p - q)",
                        "b = c and q > r",
                        "q := q - k * (q - r), r := r + k * (q - r)"),
                closedForm(limit));
    }

    @Test
    void aFlyBetweenTwoTrainsIsZenoWhereTheyMeet() {
        assertZenoAt(
                loops(
                        "a; b = 2; f; v discrete = 3",
                        "a' = 1 and b' = -1 and f' = v",
                        "a <= f <= b",
                        "f = b and v > 0 or f = a and v < 0",
                        "v := -v"),
                1);
    }

    @Test
    void aLoopThatPushesAnInputIsNotARepeatedState() {
        Model model = model(
                "u algebraic",
                automaton(
                        "Main",
                        initial("R"),
                        location("S"),
                        location("A"),
                        location("B").inv("u >= 5"),
                        location("Done"),
                        edge("R", "S", "", "", ""),
                        edge("S", "A", "", "", ""),
                        edge("A", "Done", "u >= 5", "leave", ""),
                        edge("A", "B", "", "", ""),
                        edge("B", "A", "", "", "")));
        assertThat(Trace.of(model, 1).actions()).hasSize(5).endsWith("leave");
    }

    @Test
    void oneStepAcrossAStrictBoundIsNoChatter() {
        Model model = inFlow(
                "x",
                "x' = 1",
                initial("R"),
                location("S"),
                location("A"),
                location("B"),
                location("Done"),
                edge("R", "S", "x >= 1", "", ""),
                edge("S", "A", "", "", ""),
                edge("A", "Done", "x > 1", "leave", ""),
                edge("A", "B", "", "", ""),
                edge("B", "A", "x > 1", "", ""));
        assertThat(Trace.of(model, 2).actions()).hasSize(5).endsWith("leave");
    }

    @Test
    void chatterThatNotesTheTimeIsFoundAtOnce() {
        Model model = model(
                "x = 1; t discrete",
                automaton(
                        "Main",
                        initial("A").tcp("x' = -1"),
                        location("B").tcp("x' = 3"),
                        edge("A", "B", "x < 0", "", "t := time"),
                        edge("B", "A", "x > 0", "", "")));
        Outcome outcome = Trace.of(model, RunOptions.DEFAULT.withMaxSteps(100)).outcome;
        assertThat(outcome.kind()).isEqualTo(Outcome.Kind.ZENO);
        assertThat(outcome.time()).isCloseTo(1, within(1e-12));
    }

    @Test
    void afterAStrictGuardAClockThatIsFarAheadHasMovedOnToo() {
        Model model = inFlow(
                "x; y = 100",
                "x' = 1 and y' = 1",
                initial("A"),
                location("B"),
                location("C"),
                edge("A", "B", "x > 1", "go", ""),
                edge("B", "C", "y <= 101", "early", ""),
                edge("B", "C", "y > 101", "late", ""));
        assertThat(Trace.of(model, 2).actions()).containsExactly("go", "late");
    }

    /** With this many parts, a valuation works out each variable only when it is read. */
    @ParameterizedTest
    @EnumSource(names = {"ASAP", "ALAP"})
    void manyIndependentNeuronsFireAtTheirOwnRatesAndEarlierStatesKeepTheirValues(Policy policy) {
        int count = 40;
        StringBuilder declarations = new StringBuilder();
        Composition[] parts = new Composition[count];
        for (int i = 0; i < count; i++) {
            UnaryOperator<String> own = ownText(i);
            declarations.append(own.apply(i % 2 == 0 ? "v#; c#;" : "v#; c#; u# algebraic;"));
            String flow = "c#' = 1 and " + (i % 2 == 0 ? "v#' = K * (2 - v#)" : "u# = 2 - v# and v#' = K * u#");
            parts[i] = automaton(
                    "N" + i,
                    initial("A").tcp(own.apply(flow)).inv(own.apply("v# <= 1")),
                    edge("A", "A", own.apply("v# = 1"), "fire" + i, own.apply("v# := 0, c# := 0")));
        }
        Trace trace = Trace.of(model(declarations.toString(), shared(parts)), 2, policy);
        assertThat(trace.steps)
                .hasSize(IntStream.range(0, count)
                        .map(i -> (int) (2 * rate(i) / Math.log(2)))
                        .sum());
        for (Successor step : trace.steps) {
            State state = step.after();
            for (int i = 0; i < count; i++) {
                double since = Trace.value(state, "c" + i);
                Slot slope = state.network()
                        .scope()
                        .rates()
                        .get(state.network().scope().variable("v" + i));
                assertThat(Math.IEEEremainder(state.time().time() - since, Math.log(2) / rate(i)))
                        .isCloseTo(0, within(1e-9));
                assertThat(Trace.value(state, "v" + i)).isCloseTo(2 - 2 * Math.exp(-rate(i) * since), within(1e-9));
                assertThat(state.valuation().value(slope))
                        .isCloseTo(2 * rate(i) * Math.exp(-rate(i) * since), within(1e-8));
            }
        }
    }

    private static double rate(int neuron) {
        return 1 + neuron / 64.0;
    }

    private static UnaryOperator<String> ownText(int neuron) {
        return text -> text.replace("#", "" + neuron).replace("K", "" + rate(neuron));
    }

    private static Model inFlow(String declarations, String tcp, Object... parts) {
        return model(declarations, automaton("Outer", initial("Flow").tcp(tcp).sub(automaton("Main", parts))));
    }

    @ParameterizedTest(name = "{0} with {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            -1 <= x' <= 2       | -0.1 <= x <= 0.1 | -0.1 | 0.1
            0 <= x' <= 2        | x <= 1           | 0    | 1
            (x' - 3)^2 <= 1     | true             | 20   | 40
            x'^3 + x' >= 2      | true             | 10   | 1e9
            """)
    void theRandomPolicyKeepsToRatesThatLetTimePass(String flow, String inv, double least, double most) {
        for (int seed = 0; seed < 5; seed++) {
            Trace trace = Trace.of(
                    loops("x", flow, inv),
                    RunOptions.DEFAULT.withPolicy(Policy.RANDOM).withSeed(seed));
            assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
            assertThat(trace.value("x")).isBetween(least - 1e-9, most + 1e-9);
        }
    }

    @Test
    void aTimelockSaysWhetherAnotherRateWouldHelp() {
        assertThat(Trace.of(loops("x", "0 <= x' <= 2", "x >= time"), 10).outcome.message())
                .contains("others in their ranges would let time pass");
        for (Policy policy : Policy.values()) {
            Outcome outcome = Trace.of(loops("x", "1 <= x' <= 2", "x < 5"), 10, policy).outcome;
            assertThat(outcome.kind()).isEqualTo(Outcome.Kind.TIMELOCK);
            assertThat(outcome.message()).doesNotContain("others");
        }
    }
}
