package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.model;
import static org.hcif.core.testing.Models.oneShot;
import static org.hcif.core.testing.Trace.closedForm;

import java.util.List;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Non-linear resets and flow equations: which root is taken, and when one appears or vanishes. */
class NonLinearTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            (x^+)^2 = 0                            | 0
            (x^+)^3 = -8                           | -2
            (x^+)^3 + (x^+)^5 = 0                  | 0
            (x^+ - 9)^2 = 25                       | 4
            (x^+)^2 - 1e8 * x^+ + 1 = 0            | 1e-8
            x^+ * x^+ <= 4e-40                     | 2e-20
            (x^+ - 6)^2 >= 4                       | 8
            (x^+ + 1)^2 <= 0                       | -1
            exp(1e9 * x^+) <= e                    | 1e-9
            6 / (1 - x^+) = 2                      | -2
            sqrt(x^+ + 1) = 4                      | 15
            2 - ln(x^+) = 0                        | e^2
            log10(x^+) = -3                        | 0.001
            atan(2 * x^+) = pi / 4                 | 0.5
            (x^+)^1.5 = 8                          | 4
            (x^+)^2 = -1 or x := 3                 | 3
            sin(x^+) = 0 and 100 < x^+ < 103       | 32 * pi
            """)
    void takesTheRootNearestToTheOldValue(String reset, String x) {
        Trace trace = Trace.of(oneShot("x = 7", "", "", reset), 1);
        trace.assertOneActionAt(0, 0);
        assertThat(trace.value("x")).isCloseTo(closedForm(x), within(1e-12 * Math.abs(closedForm(x))));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            (x^+)^2 = y                            | 3   | 0
            x^+ * x^+ = y - 1                      | 4   | 0
            (x^+)^2 <= y                           | 3   | 0
            (x^+)^2 < y                            | 3   | 0
            (x^+)^2 = y and x^+ <= -2              | 7   | -2
            (x^+)^2 + time * x^+ + 1 = 0           | 2   | -1
            x^+ + z^+ = time and x^+ * z^+ = 4     | 4   | 2
            y * (x^+)^2 = 1 and 0 <= x^+ <= 1      | 4   | 1
            sqrt(x^+ - 1) = y                      | 3   | 1
            sin(x^+ / 4) = -y                      | 2   | 2 * pi
            """)
    void waitsForARootToAppear(String reset, double time, String x) {
        Trace trace = Trace.of(oneShot("x = 7; y = -3; z", "y' = 1", "", reset), 10);
        trace.assertOneActionAt(time, 1e-11);
        assertThat(trace.value("x")).isCloseTo(closedForm(x), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(x^+)^2 = y", "(x^+)^2 < y", "exp(x^+) = y"})
    void theLatestPolicyActsBeforeTheLastRootVanishes(String reset) {
        Trace.of(oneShot("x = 7; y = 1", "y' = -1 and time <= 2", "", reset), 3, Policy.ALAP)
                .assertOneActionAt(1, 1e-11);
    }

    @Test
    void bothRootsOfAQuadraticAreOfferedAndAnInequalityGivesItsRange() {
        assertThat(successors("(x^+)^2 = 4"))
                .noneMatch(Successor::sampled)
                .map(step -> Trace.value(step.after(), "x"))
                .containsExactly(2.0, -2.0);
        assertThat(successors("(x^+ - 1)^2 < 4"))
                .flatMap(Successor::ranges)
                .map(range -> List.of(range.low(), range.lowOpen(), range.high(), range.highOpen()))
                .containsExactly(List.of(-1.0, true, 3.0, true));
    }

    private static List<Successor> successors(String reset) {
        State state = Trace.of(oneShot("x = 7", "", "", reset), RunOptions.DEFAULT.withMaxSteps(0)).last;
        return Jumps.in(state).list(Conclusions.of(state).moves().get(0), 32, 100);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            0 | y^3 = x                  | 2
            0 | y * y = x and y >= 0     | sqrt(8)
            0 | y^2 = x and y <= 0       | -sqrt(8)
            0 | y * abs(y) = x           | sqrt(8)
            0 | y * abs(y) = 4 - x       | -2
            0 | y * abs(y) = x - 4       | 2
            0 | y * abs(y) = sin(time)   | sqrt(sin(8))
            0 | 3 * y * abs(y) = cos(x)  | -sqrt(-cos(8) / 3)
            1 | y^2 = x and y < 0        | -3
            1 | y'^2 = 4 and y' < 0      | -15
            """)
    void aFlowLeavesAMultipleRootAndTakesTheBranchThatItsBoundsAllow(int start, String flow, String y) {
        String kind = flow.contains("'") ? "continuous" : "algebraic";
        Trace trace = Trace.of(flowing("x = " + start + "; y " + kind + " = 1", "x' = 1 and " + flow), 8);
        assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(trace.value("y")).isCloseTo(closedForm(y), within(1e-9));
    }

    @Test
    void aRootThatRunsIntoABoundStopsTimeAndIsNotLeftForAnother() {
        Model model = model(
                "x = 1; y algebraic = 1; n int",
                automaton(
                        "Main",
                        initial("A").tcp("x' = 1 and y^2 = x and y < 3"),
                        edge("A", "A", "n < 2", "again", "n := n + 1")));
        Trace trace = Trace.of(model, 10, Policy.ALAP);
        assertThat(trace.outcome.kind()).isEqualTo(Outcome.Kind.TIMELOCK);
        assertThat(trace.outcome.time()).isCloseTo(8, within(1e-9));
        assertThat(trace.value("y")).isCloseTo(3, within(1e-9));
    }

    @Test
    void aTankWithAnImplicitOutflowEmptiesAndRests() {
        Trace trace = Trace.of(flowing("h = 1; q algebraic", "h' = -q and q^2 = h and q >= 0"), 10);
        assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(trace.value("h")).isCloseTo(0, within(1e-12));
    }

    @Test
    void aFlowWhoseRootVanishesEndsInAnErrorThere() {
        Outcome outcome = Trace.of(flowing("x = -1; y algebraic", "x' = 1 and x^2 + y^2 = 1"), 3).outcome;
        assertThat(outcome.kind()).isEqualTo(Outcome.Kind.ERROR);
        assertThat(outcome.time()).isCloseTo(2, within(1e-9));
        assertThat(outcome.message()).contains("x^2 + y^2 = 1", "no root");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y = 100000 and x' = y^4",
                "x' = max(time, 100000)^4",
                "x' = (if time > 5 then 0.5 else 100000)^4"
            })
    void aRealThatHasAWholeValueDoesNotOverflowAsAnInteger(String flow) {
        assertThat(Trace.of(flowing("x; y algebraic", flow), 1).value("x")).isCloseTo(1e20, within(1e6));
        Trace.of(oneShot("x; y", "", "", "x := 100000, y^+ = (x^+)^4"), 1).assertOneActionAt(0, 0);
    }

    private static Model flowing(String declarations, String tcp) {
        return model(declarations, automaton("Main", initial("A").tcp(tcp)));
    }
}
