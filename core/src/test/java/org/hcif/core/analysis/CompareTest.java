package org.hcif.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.core.analysis.Analyses.assertVerdict;
import static org.hcif.core.analysis.Analyses.compare;
import static org.hcif.core.analysis.Analyses.sketch;
import static org.hcif.core.analysis.Analyses.story;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.analysis.compare.Comparer;
import org.hcif.core.analysis.compare.Comparison;
import org.hcif.core.analysis.compare.Comparison.Verdict;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x            | guard: x < 20                       | guard: not (2 * x >= 40)
            x            | guard: 3 * x >= 1                   | guard: x >= 1 / 3
            x            | guard: x + 1000 >= 1000.1           | guard: x >= 0.1
            x            | guard: x > 0 and x^2 >= 2           | guard: x >= sqrt(2)
            x            | guard: exp(x) < 5                   | guard: x < ln(5)
            x            | guard: abs(x - 1) <= 0.1            | guard: 0.9 <= x <= 1.1
            x            | guard: (x - 5)^2 > 0                | guard: x != 5
            x            | guard: 1e9 * x > 3                  | guard: x > 3e-9
            x; y         | guard: x + y < 0.3                  | guard: 10 * x < 3 - 10 * y
            n int        | guard: n > 2                        | guard: n >= 3
            n int        | guard: n mod 2 = 0                  | guard: (n + 1) mod 2 = 1
            x            | reset: x := (x - 5)^2 & guard: x>5  | reset: x := x * x - 10 * x + 25 & guard: x>5
            x            | reset: x := x * 0.1 * 3             | reset: 10 * x^+ = 3 * x
            x            | reset: x := x                       |
            x            | reset: 0 <= x^+ <= 1                | reset: 0 <= x^+ < 0.3 & or: 0.3 <= x^+ <= 1
            x            | reset: x^+ > 5                      | reset: not (x^+ <= 5)
            x            | reset: x^+ * x^+ = 4                | reset: x := 2 & or: x := -2
            x            | reset: x^+ * x^+ <= 4               | reset: -2 <= x^+ <= 2
            x; y         | reset: x^+ + y^+ = 1                | reset: y^+ = 1 - x^+
            n int        | reset: n^+ > n                      | reset: n := n + 1 & or: n^+ >= n + 2
            x; v         | tcp: x' = v and v' = -2 * x         | tcp: 3 * v' + 6 * x = 0 and v = x'
            x            | tcp: x' = 1 and x < 5               | tcp: x' = 1 and x <= 5
            x            | tcp: x' = 0                         |
            x            | tcp: x' = 1 and false               | tcp: x' = 2 and false
            x            | tcp: x' = 1 or x' = 2               | tcp: x' = 2 or x' = 1
            x; y         | tcp: x' + y' = 1                    | tcp: y' = 1 - x'
            x            | tcp: x' in [1, 2]                   | tcp: 2 * x' <= 4 and x' >= 1
            x            | tcp: 1 < x' < 2                     | tcp: 0 < 3 * x' - 3 < 3
            x            | tcp: x' = -sqrt(x)                  | tcp: x' + x^0.5 = 0
            x            | tcp: x' = 1 & guard: x>=2 & urgent: | tcp: x' = 1 and x < 2 & guard: x>=2
            x            | init: x = 3                         | start: 2 * x = 6
            x            | init: 1 <= x <= 2                   | init: not (x < 1 or x > 2)
            x; y algebraic | tcp: y = 2 * x & guard: y > 1     | tcp: x = y / 2 & guard: x > 0.5
            x; k constant = 2 | guard: x > k                   | guard: x > 2 & declare: x
            x; y         | tcp: x' = y                         | tcp: x' = y & declare: y; x
            b bool       | guard: time >= 1                    | guard: not (time < 1)
            """)
    void rewordingMakesNoDifference(String declarations, String first, String second) {
        assertVerdict(Verdict.BISIMILAR, sketch(declarations, first), sketch(declarations, second));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x            | guard: x <= 20                   | guard: x < 20                   | x = 20. Then A in s can do a
            x            | guard: x < 1e-12                 | guard: x < 2e-12                | B in s can do a
            x            | guard: x < 1234.5678             | guard: x < 1234.5679            | B in s can do a
            x            | guard: x^2 <= 2                  | guard: x^2 < 2                  | A in s can do a
            x            | guard: sin(x) > 0.5              | guard: sin(x) >= 0.5            | B in s can do a
            x; y; z      | guard: x=3 and y=7 and z>100     | guard: x=3 and y=7 and z>=100   | x = 3, y = 7, z = 100
            x; y         | guard: x=3 and y=7 & reset: x:=1 | guard: x=3 and y=7 & reset: x:=2 | its a gives x = 2
            n int        | guard: n <= 1000                 | guard: n < 1000                 | n = 1000
            n int        | guard: n != 123456               |                                 | n = 123456
            n int        | guard: n mod 97 != 50            |                                 | B in s can do a
            x            | reset: x := 0                    |                                 | get x = 0
            x            | reset: x := x + 1e-12            |                                 | x = 1e-12
            x            | reset: x := x * x                | reset: x := x                   | its a gives
            x            | reset: x := min(x, 500)          |                                 | get x = 500
            x            | reset: 0 <= x^+ <= 1             | reset: 0 <= x^+ < 1             | get x = 1,
            x            | reset: 0 <= x^+ <= 1             | reset: 0<=x^+<0.3 & or: 0.3<x^+<=1 | get x = 0.3,
            x            | reset: x^+ >= 0                  | reset: 0 <= x^+ <= 1e6          | A in s can do a and get
            x            | reset: x^+ * x^+ = 4             | reset: x := 2                   | get x = -2
            x            | reset: x^+ * x^+ <= 4            | reset: x^+ * x^+ <= 1           | A in s can do a and get
            x            | reset: x := x + 1 and x^+ < 78   | reset: x := x + 1 and x^+ <= 78 | x = 77
            n int        | reset: n^+ > n                   | reset: n^+ > n and n^+ != n + 2 | A in s can do a and get
            n int        | reset: n^+ >= 0                  | reset: n^+ >= 0 and n^+ != 5757 | get n = 5757
            x            | reset: false & guard: x > 1      | guard: false                    | it is in θ
            x            | term: x > 1                      | term: x >= 1                    | B in t is terminating
            x            | then: x < 1                      | then: x <= 1                    | the invariant `x < 1`
            x            | tcp: x' = -x + 25                | tcp: x' = -x + 26               | with x' = 25, but B
            x            | tcp: x' = if x > 70 then 2 else 1 | tcp: x' = 1                    | with x' = 2, but B
            x            | tcp: x' = -1 and x < 5           | tcp: x' = -1 and x <= 5         | x = 5. Then B in s can let time
            x            | tcp: x' = 1 and x <= 5           | tcp: x' = 1 & inv: x <= 5       | its invariant `x <= 5`
            x            | tcp: x' in [0, 1]                | tcp: x' in [0, 2]               | B in s can let time pass with
            x            | tcp: 1 <= x' <= 2                | tcp: 1 < x' <= 2                | pass with x' = 1, but B
            x            | tcp: x' in [-1, 1]               |                                 | it has x' = 0
            x            | tcp: x' = 1 & guard: x>2 & urgent: | tcp: x' = 1 & guard: x>2      | the urgent action a
            x            | init: x = 0                      |                                 | A cannot start at all
            x            | start: x >= 0                    | start: x >= -1                  | The start states differ
            x            | declare: x = 1                   |                                 | but B starts with x = 0
            u algebraic  | declare: u algebraic = 1         |                                 | but B starts with u = 0
            u algebraic  | tcp: 0 <= u <= 1                 | tcp: 0 <= u <= 2                | has u = 1
            x; y algebraic | tcp: y = x^3 & guard: y > 8    | tcp: y = x^3 & guard: y >= 8    | x = 2, y = 8
            x; k constant = 2 | guard: x > k & declare: x; k constant = 3 | guard: x > k      | B in s can do a
            b bool       | guard: time >= 1                 | guard: time > 1                 | time = 1
            x            | declare: x discrete              |                                 | a discrete real in A
            n 0..3       | declare: n 0..4                  |                                 | up to 4 in A
            n 0..3       | declare: n 0..3; m bool          |                                 | not declared in B
            n 0..3       | declare: n constant int          |                                 | a constant in A
            n 0..3       | guard: n = 0                     |                                 | Now suppose n = 1
            n 0..3       | tcp: n < 3                       |                                 | B in s can let time pass
            n 0..3       | init: n >= 0                     |                                 | The start states differ
            n 0..1000000000 | guard: n != 777777            |                                 | n = 777777
            """)
    void aDifferenceIsFoundAndWorded(String declarations, String first, String second, String words) {
        Model one = sketch(declarations, first);
        Model other = sketch(declarations, second);
        assertVerdict(Verdict.DIFFERENT, one, other);
        assertThat(story(compare(one, other))).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n 0..3         | guard: n < 1                      | guard: n = 0
            n 0..3         | reset: n^+ != n                   | reset: n^+ < n & or: n^+ > n
            n 0..3         | inv: n < 2                        | inv: n < 2 & guard: n < 3
            n 0..3         | urgent: & guard: n = 1            | tcp: n != 1 & guard: n = 1
            n 0..3         | guard: 3 div n = 3                | guard: n = 1
            n 0..3         | reset: n := 3 div n               | reset: n > 0 and n^+ = 3 div max(n, 1)
            n 0..1000000000 | guard: n > 5                     | guard: n >= 6
            n 0..3; big 0..1000000000 | guard: n < 1           | guard: n = 0
            n 0..3; b algebraic bool  | inv: b = (n > 1) & guard: b | inv: b = (n >= 2) & guard: n > 1
            """)
    void finiteVariablesGiveAProof(String declarations, String first, String second) {
        assertVerdict(Verdict.BISIMILAR, sketch(declarations, first), sketch(declarations, second));
    }

    @Test
    void aPredicateWithoutAValueIsRemarkedOn() {
        assertThat(compare(sketch("n 0..3", "guard: 3 div n = 3"), sketch("n 0..3", "guard: n = 1"))
                        .remarks())
                .singleElement()
                .asString()
                .contains("In A, with n = 0: division by zero");
    }

    @Test
    void theMomentOfChoiceMattersAndTheWitnessSaysWhere() {
        Model late = model(
                "",
                automaton(
                        "Main",
                        initial("s"),
                        location("t"),
                        location("u"),
                        edge("s", "t", "", "a", ""),
                        edge("t", "u", "", "b", ""),
                        edge("t", "u", "", "c", "")));
        Model early = model(
                "",
                automaton(
                        "Main",
                        initial("s"),
                        location("t"),
                        location("u"),
                        location("v"),
                        edge("s", "t", "", "a", ""),
                        edge("s", "v", "", "a", ""),
                        edge("t", "u", "", "b", ""),
                        edge("v", "u", "", "c", "")));
        Comparison comparison = compare(late, early);
        assertThat(comparison.story())
                .containsExactly(
                        "A starts in s and B in s.",
                        "Then B takes a to t and A follows to t.",
                        "Then A in t can do c, but B in t cannot: it has no edge for c there.");
        assertThat(comparison.witness().get(2).first().involved()).containsExactly(new Element.EdgeRef(Path.ROOT, 2));
    }

    @Test
    void aWitnessSaysThatTheOtherChoicesFailToo() {
        Automaton three = automaton(
                "Main",
                initial("s"),
                location("t").term("x > 1"),
                location("u").term("x > 2"),
                location("v").term("x > 3"),
                edge("s", "t", "", "a", ""),
                edge("s", "u", "", "a", ""),
                edge("s", "v", "", "a", ""));
        assertThat(compare(
                                model("x", three),
                                model("x", three.withEdges(three.edges().subList(0, 2))))
                        .story())
                .contains("Then A takes a to v and B follows to u. (B has 1 other choice here, which fails too.)");
    }

    @Test
    void aGuardOnTheTimeIsComparedAtEveryTime() {
        Automaton reference = automaton("M", initial("A"), location("B"), edge("A", "B", "c >= 1", "", ""));
        Automaton other = reference.withEdges(
                List.of(edge("A", "B", "c >= 1 and time >= 1", "", ""), edge("A", "B", "b", "", "")));
        assertVerdict(Verdict.DIFFERENT, model("c; b bool", reference), model("c; b bool", other));
    }

    @Test
    void theSameModelsAlwaysGetTheSameWitness() {
        Model one = sketch("x; y; z", "guard: x * y > z + 7 and sin(z) > 0.3 & reset: x^+ > y");
        Model other = sketch("x; y; z", "guard: x * y > z + 7 and sin(z) > 0.3 & reset: x^+ > y + z");
        List<String> first = compare(one, other).story();
        System.gc();
        assertThat(compare(one, other).story()).isNotEmpty().isEqualTo(first);
    }

    private static Model chain(int length) {
        List<Object> parts = new ArrayList<>(List.of(initial("v0")));
        for (int i = 1; i <= length; i++) {
            parts.addAll(List.of(location("v" + i), edge("v" + (i - 1), "v" + i, "", "a", "")));
        }
        return model("", automaton("Chain", parts.toArray()));
    }

    @Test
    void aDistantDifferenceIsToldWithoutItsMiddle() {
        Comparison comparison = compare(chain(3000), chain(3001));
        assertThat(comparison.witness()).hasSize(3002);
        assertThat(comparison.story()).hasSize(13).contains("(2,990 more steps follow.)");
    }

    @Test
    void aComparisonThatIsCutOffIsIncomplete() {
        assertThat(compare(chain(50), chain(51), 40).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(compare(sketch("x", "guard: x > 1"), sketch("x", "guard: x > 1"), 3)
                        .message())
                .contains("Incomplete", "the limit of 3 states");
    }

    @Test
    void anInterruptEndsItAsIncomplete() {
        Comparer.Named chain = new Comparer.Named("A", Elaboration.of(chain(50)));
        Comparison comparison =
                new Comparer(1000, phrase -> Thread.currentThread().interrupt()).compare(chain, chain);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(comparison.verdict()).isEqualTo(Verdict.INCOMPLETE);
    }
}
