package org.hcif.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.compile;
import static org.hcif.core.testing.Models.oneShot;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hcif.core.semantics.network.Formula;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.semantics.network.Scope;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.ObservedJudge;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver by itself, on one predicate over step variables. */
class SolverTest {
    private Scope scope;
    private Evaluator judge;

    private ConstraintProblem problem(String variables, String reset) {
        Network network = compile(oneShot(variables, "true", "true", reset));
        Formula formula = network.edges().get(0).reset();
        scope = network.scope();
        judge = new Evaluator(scope.declaredValues());
        List<Slot> unknowns =
                scope.variables().stream().filter(formula.written()::contains).toList();
        return new ConstraintProblem(
                List.of(new Constraint(formula.term(), Constraint.Role.TEST, formula.origin())), unknowns, false);
    }

    private double[] values(ConstraintProblem problem, Solution solution) {
        return problem.unknowns().stream()
                .mapToDouble(slot -> judge.real(solution.values().get(slot)))
                .toArray();
    }

    private static double[] numbers(String formulas) {
        return Arrays.stream(formulas.split(";")).mapToDouble(Trace::closedForm).toArray();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            x; y         | x^+ + y^+ = 3 and x^+ - y^+ = 1          | 2; 1
            x = 9        | 1 <= x^+ <= 2                            | 2
            x = 1.5; y   | 1 <= x^+ <= 2 and y^+ >= x^+             | 1.5; 1.5
            x = -1       | (x^+)^2 = 2                              | -sqrt(2)
            x = 1        | (x^+)^2 = 2 and x^+ < 0                  | -sqrt(2)
            x            | exp(2 * x^+) = 9                         | ln(3)
            x = 1        | x^+ = cos(x^+)                           | 0.7390851332151607
            x = 1; y = 1 | (x^+)^2 + (y^+)^2 = 2 and x^+ * y^+ = 1 and x^+ = y^+ | 1; 1
            x = 3        | abs(x^+ - 1) = 5 and x^+ < 0             | -4
            x = 2; y = 7 | x^+ = 2 and y^+ = 1 or x^+ = 3 and y^+ = 4 | 2; 1
            x = 3; y = 4 | x^+ = 2 and y^+ = 1 or x^+ = 3 and y^+ = 5 | 3; 5
            n int        | 2 * n^+ > 7                              | 4
            n 0..9 = 5   | n^+ mod 4 = 3 and n^+ > 4                | 7
            x            | 1e-30 * x^+ = 3e-30                      | 3
            """)
    void theSolutionChangesTheFewestVariablesTheLeast(String variables, String reset, String expected) {
        ConstraintProblem problem = problem(variables, reset);
        assertThat(values(problem, Solver.fewestChanges(problem, judge, ValuePreference.NEAREST)))
                .containsExactly(numbers(expected), within(1e-12));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            x       | 1 < x^+ < 1
            x; y    | x^+ < y^+ and y^+ < x^+
            x; y    | x^+ + y^+ = 1 and 2 * x^+ + 2 * y^+ = 3
            x; y = -1 | (x^+)^2 = y
            n int   | 2 * n^+ = 7
            n 0..3  | n^+ = n + 4
            b bool  | b^+ and not b^+
            """)
    void noSolutionIsAnAnswer(String variables, String reset) {
        assertThat(Solver.any(problem(variables, reset), judge, ValuePreference.NEAREST))
                .isNull();
    }

    @Test
    void whatIsBeyondTheSolverIsAFaultAndNeverNoSolution() {
        ConstraintProblem problem = problem("x", "floor(x^+) = 3");
        assertThatThrownBy(() -> Solver.any(problem, judge, ValuePreference.NEAREST))
                .isInstanceOf(ModelFault.class)
                .hasMessageContaining("floor(x^+) = 3");
    }

    @Test
    void aRangeKeepsItsOpenEndsAndSeesThroughOtherUnknowns() {
        Solution solution =
                Solver.any(problem("x; y", "0 < x^+ and x^+ + y^+ <= 3 and y^+ >= 1"), judge, ValuePreference.NEAREST);
        assertThat(solution.ranges().get(0))
                .extracting(Range::low, Range::lowOpen, Range::high, Range::highOpen)
                .containsExactly(0.0, true, 2.0, false);
    }

    @Test
    void everySolutionOverFiniteVariablesIsListed() {
        ConstraintProblem problem =
                problem("a 0..6; b 0..6; p bool", "a^+ * b^+ = 12 and p^+ = (a^+ < b^+) or a^+ + b^+ = 0 and p^+");
        Set<String> found = new TreeSet<>();
        Solver.all(problem, judge, ValuePreference.NEAREST, 100, solution -> {
            found.add(Arrays.toString(values(problem, solution)));
            return true;
        });
        assertThat(found)
                .containsExactly(
                        "[0.0, 0.0, 1.0]", "[2.0, 6.0, 1.0]", "[3.0, 4.0, 1.0]", "[4.0, 3.0, 0.0]", "[6.0, 2.0, 0.0]");
    }

    @Test
    void theJudgeIsAskedWhateverDecidesThatThereIsASolution() {
        ConstraintProblem problem = problem("x; y = 4", "(x^+)^2 = y");
        Set<Slot> read = new HashSet<>();
        Solver.any(
                problem,
                new ObservedJudge(judge, term -> read.addAll(Rewriter.slots(term, Op.OLD))),
                ValuePreference.NEAREST);
        assertThat(read).contains(scope.variable("y"));
    }
}
