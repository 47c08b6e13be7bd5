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
import static org.hcif.core.testing.Trace.closedForm;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.solve.Range;
import org.hcif.core.term.Slot;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jumps over reals and integers: which successor a policy takes, and which ranges are reported. */
class ResetsTest {
    private static final String VARIABLES = "x = 7; y; z = 1; n int; m 0..1000000000; p bool";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            2 * x^+ + 1 = x                                    | 3  | 0  | 1 | 0
            y^+ = x^+ + 1 and 2 = x^+                          | 2  | 3  | 1 | 0
            x^+ + y^+ = 3 and x^+ - y^+ = 1                    | 2  | 1  | 1 | 0
            x^+ + y^+ + z^+ = 6 and x^+ - y^+ = -1 and 2 * z^+ - y^+ = 4 | 1 | 2 | 3 | 0
            x^+ + y^+ = 3 and 2 * x^+ + 2 * y^+ = 6            | 7  | -4 | 1 | 0
            1 <= x^+ <= 2 and y^+ + x^+ = 10                   | 2  | 8  | 1 | 0
            0 <= x^+ <= 9                                      | 7  | 0  | 1 | 0
            y^+ > 0                                            | 7  | 0  | 1 | 0
            x^+ + y^+ <= 5 and y^+ >= 1                        | 4  | 1  | 1 | 0
            x^+ + y^+ >= 10 and y^+ = z^+ - 1                  | 10 | 0  | 1 | 0
            y^+ = 3 or y^+ = 1                                 | 7  | 3  | 1 | 0
            y^+ = 3 or y^+ <= 1                                | 7  | 0  | 1 | 0
            if x > 5 then y^+ = 1 else z^+ = 2                 | 7  | 1  | 1 | 0
            if y^+ > 0 then z^+ = 5 else false                 | 7  | 0  | 5 | 0
            abs(y^+ - 4) = 1 and y^+ < 4                       | 7  | 3  | 1 | 0
            max(y^+, 2) = 6                                    | 7  | 6  | 1 | 0
            (x^+)^2 = 2                                        | sqrt(2) | 0 | 1 | 0
            (x^+)^2 = 4 and x^+ < 0                            | -2 | 0  | 1 | 0
            (y^+)^2 = 9 and y^+ > 0                            | 7  | 3  | 1 | 0
            (x^+)^2 <= 4                                       | 2  | 0  | 1 | 0
            exp(y^+) = 1000                                    | 7  | ln(1000) | 1 | 0
            x^+ * z^+ = 6 and x^+ + z^+ = 5                    | 3  | 0  | 2 | 0
            1 / x^+ = 4                                        | 0.25 | 0 | 1 | 0
            3 * n^+ = 21                                       | 7  | 0  | 1 | 7
            2 < n^+ < 1e30                                     | 7  | 0  | 1 | 3
            n^+ > x / 2                                        | 7  | 0  | 1 | 4
            n^+ * n^+ = 49 and n^+ < 0                         | 7  | 0  | 1 | -7
            n^+ + m^+ = 500000000 and m^+ <= 499999997         | 7  | 0  | 1 | 500000000
            n^+ != 0 and 10 / n^+ = 2                          | 7  | 0  | 1 | 5
            y^+ = n^+ / 2 and y^+ >= 1.2                       | 7  | 1.5 | 1 | 3
            """)
    void takesTheNearestSuccessorWithTheFewestChanges(String reset, String x, String y, String z, int n) {
        Trace trace = Trace.of(oneShot(VARIABLES, "", "", reset), 1);
        trace.assertOneActionAt(0, 0);
        assertThat(new double[] {trace.value("x"), trace.value("y"), trace.value("z")})
                .containsExactly(new double[] {closedForm(x), closedForm(y), closedForm(z)}, within(1e-9));
        assertThat(trace.value("n")).isEqualTo(n);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            x^+ = 1 and x^+ = 2
            x^+ + y^+ = 1 and 2 * x^+ + 2 * y^+ = 3
            x^+ < y^+ and y^+ < z^+ and z^+ <= x^+
            1 < x^+ <= 1
            0 * x^+ = 1
            0 <= y^+ <= -x and (z^+)^3 + z^+ = y^+
            2 * n^+ = 7
            0.2 < n^+ < 0.9
            m := -1
            abs(x^+) = -1
            p^+ and not p^+
            """)
    void withoutASolutionTheStepIsNotPossible(String reset) {
        Trace trace = Trace.of(oneShot(VARIABLES, "", "", reset), 1);
        assertThat(trace.actions()).isEmpty();
        assertThat(trace.outcome.kind()).as(trace.outcome.message()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(trace.segments.get(0).enabled()).containsExactly("hit");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            (x^+)^2 = -1
            (x^+)^2 + (y^+)^2 < -1
            floor(x^+) = 3
            n^+ * n^+ = 2
            """)
    void whatCannotBeSolvedIsAnErrorThatQuotesIt(String reset) {
        Outcome outcome = Trace.of(oneShot(VARIABLES, "", "", reset), 1).outcome;
        assertThat(outcome.kind()).isEqualTo(Outcome.Kind.ERROR);
        assertThat(outcome.message()).contains("cannot solve", reset, "edge A → B");
    }

    @Test
    void anOpenBoundIsApproachedButNotReached() {
        assertThat(Trace.of(oneShot(VARIABLES, "", "", "y^+ > 0"), 1).value("y"))
                .isPositive()
                .isLessThan(1e-9);
        assertThat(Trace.of(oneShot(VARIABLES, "", "", "0 < y^+ < 1e-20"), 1).value("y"))
                .isPositive()
                .isLessThan(1e-20);
        assertThat(Trace.of(oneShot(VARIABLES, "", "", "x^+ < 5"), 1).value("x"))
                .isLessThan(5)
                .isGreaterThan(5 - 5e-9);
        assertThat(Trace.of(oneShot(VARIABLES, "", "", "x^+ != x"), 1).value("x"))
                .isNotEqualTo(7)
                .isCloseTo(7, within(7e-9));
    }

    @Test
    void aSearchFindsSomeSolutionOfNonLinearConstraints() {
        Trace disc = Trace.of(oneShot(VARIABLES, "", "", "(x^+ + 3)^2 + (y^+ - 4)^2 <= 0.01"), 1);
        assertThat(Math.hypot(disc.value("x") + 3, disc.value("y") - 4)).isLessThanOrEqualTo(0.1);
        Trace circle = Trace.of(oneShot(VARIABLES, "", "", "(x^+)^2 + (y^+)^2 = 1 and y^+ > 0.5"), 1);
        assertThat(Math.hypot(circle.value("x"), circle.value("y"))).isCloseTo(1, within(1e-12));
        assertThat(circle.value("y")).isGreaterThan(0.5);
    }

    @Test
    void integersAreExactToSixtyFourBits() {
        Trace trace = Trace.of(oneShot("n int = 9007199254740992", "", "n + 1 > n", "n := n + 1"), 1);
        assertThat(trace.last.values()).containsEntry("n", 9007199254740993L);
    }

    @Test
    void stepVariablesOfAlgebraicsAndDerivativesReadTheEquationsAfterTheJump() {
        for (String reset : List.of("y^+ = 8 and x^+ >= 0", "x'^+ = -8 and x^+ >= 0", "x := 4 and y^+ > 7")) {
            Model model = model(
                    "x; y algebraic",
                    automaton(
                            "Main",
                            initial("A").tcp("y = x"),
                            location("B").tcp("y = 2 * x and x' = -y"),
                            edge("A", "B", "", "hit", reset)));
            assertThat(Trace.of(model, 0).last.values())
                    .as(reset)
                    .containsEntry("x", 4.0)
                    .containsEntry("y", 8.0);
        }
    }

    @Test
    void anInvariantOnAnAlgebraicVariableLimitsAReset() {
        Model model = model(
                "x = 9; y algebraic",
                automaton(
                        "Main",
                        initial("A"),
                        location("B").tcp("y = 2 * x").inv("y <= 6"),
                        edge("A", "B", "", "hit", "x^+ >= 0")));
        assertThat(Trace.of(model, 0).value("x")).isEqualTo(3);
    }

    @Test
    void anInputMovesToItsNearestBoundInAJumpAndAtTheStart() {
        Model model = model(
                "u algebraic",
                automaton(
                        "Main",
                        initial("A").inv("1 <= u <= 2"),
                        location("B").inv("u >= 5"),
                        location("C").inv("u > 1 and u < 1"),
                        edge("A", "B", "u = 1", "up", ""),
                        edge("B", "C", "", "never", "")));
        Trace trace = Trace.of(model, 1);
        assertThat(trace.actions()).containsExactly("up");
        assertThat(trace.value("u")).isEqualTo(5);
        assertThat(Trace.of(model.withInit("u = 1.5"), 1).value("u")).isEqualTo(1.5);
    }

    @Test
    void rangesAreReportedSoThatAPersonCanChoose() {
        Network network = compile(oneShot(VARIABLES, "", "", "1 <= x^+ < 2 and y^+ + x^+ = 10 and m^+ > 5"));
        State state =
                Simulation.start(network, RunOptions.DEFAULT, RunListener.NONE).state();
        Move move = Conclusions.of(state).moves().get(0);
        Slot x = network.scope().variable("x");
        Slot m = network.scope().variable("m");
        List<Successor> successors = Jumps.in(state).list(move, 32, 100);
        assertThat(successors).hasSize(1);
        assertThat(successors.get(0).ranges())
                .containsExactlyInAnyOrder(new Range(x, 1, false, 2, true), new Range(m, 6, false, 1e9, false));
        assertThat(Jumps.in(state)
                        .nearest(move, List.of(), Map.of(x, 1.25, m, 77.0))
                        .after()
                        .values())
                .containsEntry("x", 1.25)
                .containsEntry("y", 8.75)
                .containsEntry("m", 77L);
    }

    /** Σ i·xᵢ over 40 variables in [0, 1] is at most 820, and the nearest way to 800 leaves the first five at 0. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "800, 0, 0.16666666666666667", "820, 1, 1"})
    void aDenseInequalityOverManyRealsIsSolved(int least, double fifth, double sixth) {
        List<String> names = IntStream.rangeClosed(1, 40).mapToObj(i -> "x" + i).toList();
        String sum = String.join(
                " + ",
                names.stream()
                        .map(name -> name.substring(1) + " / 7 * " + name + "^+")
                        .toList());
        String boxes = String.join(
                " and ", names.stream().map(name -> "0 <= " + name + "^+ <= 1").toList());
        Trace trace = Trace.of(
                oneShot(String.join("; ", names), "", "", boxes + " and " + least + " / 7 <= " + sum + " <= 900"), 0);
        assertThat(trace.actions()).as(trace.outcome.message()).containsExactly("hit");
        assertThat(new double[] {trace.value("x5"), trace.value("x6")})
                .containsExactly(new double[] {fifth, sixth}, within(1e-9));
    }

    @Test
    void manyPartsWithTestedInitArrowsStartWithoutTryingEveryCombination() {
        Composition[] parts = IntStream.range(0, 60)
                .mapToObj(i -> automaton(
                        "P" + i, location("Off").init("k = 0"), location("On").init("k = 1")))
                .toArray(Composition[]::new);
        assertThat(Trace.of(model("k 0..1 = 1", shared(parts)), 1)
                        .last
                        .configuration()
                        .names()
                        .values())
                .containsOnly("On");
    }
}
