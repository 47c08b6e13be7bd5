package org.hcif.core.elaborate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.explain.Refusal;
import org.hcif.core.semantics.explain.Refusals;
import org.hcif.core.testing.PartsModels;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsRunTest {
    private static final String DECLARED = """
            `types`: [{`name`: `Colour`, `values`: [`red`, `green`]}],
            `functions`: [{`name`: `twice`, `parameters`: [`u`], `body`: `2 * u`},
              {`name`: `total`, `parameters`: [`v`], `body`: `sum(i in 0..N-1: v[i]) + n`}],
            `variables`: [{`name`: `a`, `kind`: `discrete`, `type`: `int`, `size`: `N`, `value`: [5, 6, `N + 4`]},
              {`name`: `N`, `kind`: `constant`, `type`: `int`, `value`: 3},
              {`name`: `m`, `kind`: `discrete`, `size`: [2, 2], `value`: [[1, 2], [3, 4]]},
              {`name`: `n`, `kind`: `discrete`, `type`: `int`, `value`: 1},
              {`name`: `r`, `kind`: `discrete`}, {`name`: `c`, `kind`: `clock`},
              {`name`: `y`, `kind`: `continuous`, `size`: 2},
              {`name`: `lamp`, `kind`: `discrete`, `type`: `Colour`, `value`: `green`},
              {`name`: `xs`, `kind`: `constant`, `size`: 3, `value`: [0, 1, 3]},
              {`name`: `ys`, `kind`: `constant`, `size`: 3, `value`: [4, 2, 8]}],
            """;

    private static Trace run(String tcp, String guard, String reset) {
        return Trace.of(
                PartsModels.model(DECLARED + "`root`: "
                        + PartsModels.automaton("A", tcp, PartsModels.edge(guard, "go", reset), "")),
                2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a[n] @ 6
            a[a[n] - 4] @ 7
            m[n][0] + m[0][n] @ 5
            twice(twice(n + 1)) @ 8
            total(a) @ 19
            sum(i in 0..2, j in 0..i: 1) @ 6
            sum(e in 1..3: e) @ 6
            sum(i in 1..0: i) @ 0
            sum(k in Colour: if lamp = k then a[k] else 0) @ 6
            sum(i in 0..2: if i > 0 then a[i - 1] else 0) @ 11
            if forall(i in 0..2: a[i] > 4) and not exists(i in 0..2: a[i] = 4) then 1 else 0 @ 1
            if A.L and not A.M then 1 else 0 @ 1
            interpolate(-1, xs, ys) @ 4
            interpolate(n + 1, xs, ys) @ 5
            interpolate(9, xs, ys) @ 8
            """)
    void anExpressionHasItsValue(String expression, double value) {
        assertThat(run("", "", "r := " + expression).value("r")).isEqualTo(value);
    }

    @Test
    void onlyTheElementAtTheIndexBeforeTheStepIsWritten() {
        assertThat(run("", "", "a[n] := 0, a[n + 1] := 1, n := 0").last.values())
                .containsEntry("a[0]", 5L)
                .containsEntry("a[1]", 0L)
                .containsEntry("a[2]", 1L)
                .containsEntry("lamp", "green");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a[n + 2] > 0 @ true
            true @ a[n + 2] := 0
            true @ r := a[n + 2]
            """)
    void anIndexOutOfRangeEndsTheRunAndIsQuoted(String guard, String reset) {
        assertThat(run("", guard, reset).outcome.message()).contains("an index out of range at `a[n + 2]`");
    }

    @Test
    void aFlowMayHaveAVariableIndexOrTestALocation() {
        Trace trace = run("y[n]' = if A.L then 3 else 0", "c >= 1", "");
        assertThat(trace.value("y[1]")).isCloseTo(3, within(1e-9));
        assertThat(trace.value("y[0]")).isZero();
        assertThat(trace.value("c")).isCloseTo(2, within(1e-9));
    }

    @Test
    void theModelsPredicatesHoldEverywhereAndReadLocationsAfterAStep() {
        String root = "`root`: {`parallel`: [" + PartsModels.automaton("A", "", "", "") + ", "
                + PartsModels.automaton("B", "", PartsModels.edge("c >= 1", "go", ""), "") + "]}";
        Trace flow = Trace.of(PartsModels.model(DECLARED + "`tcp`: `y[0]' = if B.M then 5 else 1`, " + root), 2);
        assertThat(flow.value("y[0]")).isCloseTo(6, within(1e-9));
        Trace barred = Trace.of(PartsModels.model(DECLARED + "`inv`: `B.M => c >= 1.5`, " + root), 2);
        barred.assertOneActionAt(1.5, 1e-9);
    }

    @Test
    void aLocalStartsAfreshButTheModelsInitMaySetItAtTheStart() {
        Trace trace = Trace.of(PartsModels.model("""
                `init`: `Timer.c = 1.5`,
                `root`: {`automaton`: `Main`, `edges`: [{`from`: `L`, `to`: `L`, `action`: `again`}], `locations`: [
                  {`name`: `L`, `init`: true, `sub`: {`automaton`: `Timer`, `variables`: [{`name`: `c`, `kind`: `clock`, `value`: 1}],
                    `locations`: [{`name`: `Run`, `init`: true}, {`name`: `Up`, `term`: true}],
                    `edges`: [{`from`: `Run`, `to`: `Up`, `guard`: `c >= 2`, `action`: `ring`}]}}]}"""), 2);
        assertThat(trace.times()).containsExactly(new double[] {0.5, 0.5, 1.5, 1.5}, within(1e-9));
    }

    @Test
    void templatesNestAndPassVariablesAndActionsByReference() {
        Trace trace = Trace.of(
                PartsModels.model("""
                `variables`: [{`name`: `k`, `kind`: `discrete`, `type`: `int`, `size`: 2}],
                `templates`: [
                  {`template`: `Cell`, `parameters`: [{`name`: `v`, `kind`: `variable`}, {`name`: `id`, `kind`: `constant`},
                    {`name`: `go`, `kind`: `action`}], `body`: %s},
                  {`template`: `Row`, `parameters`: [{`name`: `all`, `kind`: `variable`}],
                    `body`: {`instance`: `C`, `of`: `Cell`, `for`: `j in 0..1`, `with`: {`v`: `all[j]`, `id`: `j + 7`, `go`: `start`}}}],
                `root`: {`instance`: `R`, `of`: `Row`, `with`: {`all`: `k`}}""".formatted(
                                PartsModels.automaton("Body", "", PartsModels.edge("Body.L", "go", "v := id"), ""))),
                1);
        assertThat(trace.actions()).containsExactly("R.start");
        assertThat(trace.last.values()).isEqualTo(Map.of("k[0]", 7L, "k[1]", 8L));
        assertThat(trace.last.configuration().names()).isEqualTo(Map.of("R.C[0]", "M", "R.C[1]", "M"));
    }

    @Test
    void namesWithSpacesAreTestedInQuotes() {
        String root = "`root`: {`parallel`: ["
                + PartsModels.automaton("Train 1", "", PartsModels.edge("time >= 1", "a", ""), "") + ", "
                + PartsModels.automaton("B", "", PartsModels.edge("\\\"Train 1\\\".\\\"M\\\"", "b", ""), "") + "]}";
        assertThat(Trace.of(PartsModels.model(root), 2).actions()).containsExactly("a", "b");
    }

    @Test
    void whyNotNamesTheMissingPartner() {
        State state = Trace.of(
                        PartsModels.model(
                                DECLARED + "`actions`: [{`name`: `put`, `kind`: `channel`}], `root`: {`parallel`: ["
                                        + PartsModels.automaton("A", "", PartsModels.edge("", "put!", ""), "") + ", "
                                        + PartsModels.automaton("B", "", PartsModels.edge("lamp = red", "put?", ""), "")
                                        + "]}"),
                        1)
                .last;
        assertThat(Refusals.of(Conclusions.of(state), Jumps.in(state)).get(0).sentence())
                .isEqualTo(
                        "put! needs a receiver, and B is not ready: the guard `lamp = red` is false (now lamp = green)");
    }

    @Test
    void whyNotNamesTheCommittedLocation() {
        State state = Trace.of(
                        PartsModels.model(
                                "`root`: {`parallel`: ["
                                        + PartsModels.automaton("A", "", PartsModels.edge("", "go", ""), "")
                                        + ", {`automaton`: `B`, `locations`: [{`name`: `C`, `init`: true, `committed`: true}]}]}"),
                        1)
                .last;
        assertThat(Refusals.of(Conclusions.of(state), Jumps.in(state)))
                .singleElement()
                .satisfies(refusal -> {
                    assertThat(refusal.kind()).isEqualTo(Refusal.Kind.COMMITTED);
                    assertThat(refusal.sentence()).startsWith("B[C] is committed");
                });
    }

    @Test
    void anEditThroughOneInstanceChangesTheTemplateForAll() {
        Model model =
                PartsModels.model("`templates`: [{`template`: `T`, `body`: " + PartsModels.automaton("Body", "", "", "")
                        + "}], `root`: {`parallel`: [{`instance`: `P`, `of`: `T`}, {`instance`: `Q`, `of`: `T`}]}");
        Path second = Path.ROOT.child(1).child(0);
        Model edited = model.withComposition(
                second, model.automaton(second).withEdges(List.of(Edge.of("L", "M", "", "go", ""))));
        assertThat(Trace.of(edited, 1).actions()).containsExactly("P.go", "Q.go");
        assertThat(new CoreTracker(model).changes(edited)).isTrue();
    }
}
