package org.hcif.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.io.hcif.HcifWriter;
import org.hcif.core.model.Model;
import org.hcif.core.testing.PartsModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsCheckTest {
    private static final String DECLARED = """
            `types`: [{`name`: `Colour`, `values`: [`red`, `green`]}],
            `functions`: [{`name`: `twice`, `parameters`: [`u`], `body`: `2 * u`}],
            `actions`: [{`name`: `put`, `kind`: `channel`, `type`: `int`, `size`: 2}, {`name`: `go`, `kind`: `channel`},
              {`name`: `take`, `size`: 2}],
            `variables`: [{`name`: `a`, `kind`: `discrete`, `type`: `int`, `size`: 2}, {`name`: `n`, `kind`: `discrete`, `type`: `int`},
              {`name`: `c`, `kind`: `clock`}, {`name`: `lamp`, `kind`: `discrete`, `type`: `Colour`}],
            """;
    private static final String OTHER =
            PartsModels.automaton("B", "", "", "`variables`: [{`name`: `own`, `kind`: `continuous`}]");

    private static List<String> messages(String keys) {
        Model model = PartsModels.model(keys);
        return Checker.check(model).stream()
                .filter(found ->
                        found.kind() != Diagnostic.Kind.UNUSED_VARIABLE && found.kind() != Diagnostic.Kind.UNREACHABLE)
                .map(found -> found.render(model))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', nullValues = "none", textBlock = """
            '' @ a > 0 @ '' @ '' @ error: automaton A, edge L → M, guard, column 1: `a` has several elements
            '' @ a[c] > 0 @ '' @ '' @ `c` is an index, which must be an integer
            '' @ forall i in 0..1: a[i] > 0 @ '' @ '' @ written as in `forall(i in 0..N-1: …)`
            '' @ exists(i : int[0,1]) a[i] > 0 @ '' @ '' @ written as in `exists(i in 0..N-1: …)`
            '' @ '' @ '' @ a[n]++ @ write `a[n] := a[n] + 1`
            '' @ '' @ '' @ a[n] = 1 @ did you mean `a[n] := 1`
            '' @ a[2] > 0 @ '' @ '' @ warning: automaton A, edge L → M, guard, column 1: the index 2 is outside 0..1
            '' @ a[0, 1] > 0 @ '' @ '' @ each index has its own brackets
            '' @ lamp = 1 @ '' @ '' @ mixes a value of `Colour` with another type; its values are red, green
            '' @ lamp + 1 > 0 @ '' @ '' @ calculates with a value of `Colour`
            '' @ B.l @ '' @ '' @ B has no location or variable `l`; did you mean `L`
            '' @ twice(1, 2) > 0 @ '' @ '' @ write `twice(u)`
            '' @ forall(i in 0..n: a[i] > 0) @ '' @ '' @ `n` is not a constant
            '' @ forall(i in [0, 1]: a[i] > 0) @ '' @ '' @ a range has two dots
            '' @ forall(i in 0..1000, j in 0..1000: i < j) @ '' @ '' @ passes the limit
            '' @ '' @ '' @ B.own := 1 @ `B.own` is local
            '' @ '' @ '' @ B.M := true @ only an edge changes that
            '' @ '' @ '' @ a[n^+] := 1 @ an index is read before the step
            c' = 2 @ '' @ '' @ '' @ `c` is a clock
            B.own' = 2 @ '' @ '' @ '' @ `B.own` is local
            '' @ '' @ go @ '' @ send with `go!`, or receive with `go?`
            '' @ '' @ go!1 @ '' @ `go` carries no value
            '' @ '' @ put!1 @ '' @ `put` is an array, and needs an index
            '' @ '' @ put[0]! @ '' @ write one after the `!`
            '' @ '' @ put[0]!c @ '' @ the type `int` is needed, not `real`
            '' @ '' @ put[0]?lamp @ '' @ this variable has `Colour`
            '' @ '' @ put[0]?n + 1 @ '' @ only a discrete or a continuous variable
            '' @ '' @ take[n] @ '' @ `n` is not a constant
            '' @ '' @ take[2] @ '' @ the index 2 is outside 0..1
            '' @ '' @ go! @ '' @ warning: automaton A, edge L → M, action: no other part receives
            '' @ '' @ og! @ '' @ `og` is no channel
            """)
    void aFaultIsNamedWithItsCure(String tcp, String guard, String action, String reset, String expected) {
        String root = "`root`: {`parallel`: ["
                + PartsModels.automaton("A", tcp, PartsModels.edge(guard, action, reset), "") + ", " + OTHER + "]}";
        assertThat(messages(DECLARED + root)).first().asString().contains(expected);
    }

    private static String family(String guard, String instance) {
        return DECLARED
                + "`templates`: [{`template`: `T`, `parameters`: [{`name`: `id`, `kind`: `constant`, `type`: `int`}], `body`: "
                + PartsModels.automaton("Body", "", PartsModels.edge(guard, "", ""), "")
                + "}], `root`: {`instance`: `P`, " + instance + "}";
    }

    @Test
    void aFaultInATemplateIsListedOnceAndNamesTheInstancesIfOnlySomeHaveIt() {
        String three = "`of`: `T`, `with`: {`id`: `i`}, `for`: `i in 0..2`";
        assertThat(messages(family("zz > 0", three)))
                .containsExactly(
                        "error: template T, automaton Body, edge L → M, guard, column 1: `zz` is not declared");
        assertThat(messages(family("a[id] > 0", three)))
                .singleElement()
                .asString()
                .endsWith("has no value (in P[2])");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            `of`: `t` @ there is no template `t`; did you mean `T`
            `of`: `T` @ the parameter `id` of T needs an argument
            `of`: `T`, `with`: {`id`: 1, `di`: 2} @ T has no parameter `di`
            `of`: `T`, `with`: {`id`: `n`} @ `n` is not a constant
            `of`: `T`, `with`: {`id`: 1.5} @ the type `int` is needed, not `real`
            `of`: `T`, `with`: {`id`: `i`}, `for`: `i in 1..0` @ is empty
            `of`: `T`, `with`: {`id`: `i`}, `for`: `i = 1..2` @ a range is written as in
            `of`: `T`, `with`: {`id`: `i`}, `for`: `i in 1..1000000000000` @ limit of 50,000 locations
            `of`: `T`, `with`: {`id`: `i`}, `for`: `i in 1..40000` @ limit of 50,000 locations
            """)
    void aFaultOfAnInstanceIsNamed(String instance, String expected) {
        assertThat(messages(family("", instance)))
                .first()
                .asString()
                .startsWith("error: instance P")
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            `variables`: [{`name`: `a`, `kind`: `discrete`, `size`: 2, `value`: [1, 2, 3]}] @ the list needs 2 values
            `variables`: [{`name`: `a`, `kind`: `discrete`, `size`: [1000, 1000]}] @ passes the limit
            `variables`: [{`name`: `a`, `kind`: `constant`, `size`: `a[0]`}] @ variable a, size
            `variables`: [{`name`: `a`, `kind`: `discrete`, `type`: `Color`}] @ the type `Color` is not one of
            `variables`: [{`name`: `a`, `kind`: `discrete`, `type`: `int`, `max`: `N`}] @ `N` is not declared
            `functions`: [{`name`: `f`, `parameters`: [`u`], `body`: `f(u)`}] @ cannot call itself
            `functions`: [{`name`: `f`, `parameters`: [`u`], `body`: `u + v`}] @ function f, body, column 5: `v` is not declared
            """)
    void aFaultOfADeclarationIsNamed(String keys, String expected) {
        assertThat(messages(keys + ", `root`: " + OTHER))
                .first()
                .asString()
                .startsWith("error")
                .contains(expected);
    }

    @Test
    void anInstanceWithAFaultDoesNotMakeItsPartnersLookAlone() {
        String template = "`templates`: [{`template`: `T`, `parameters`: [{`name`: `id`, `kind`: `constant`}], `body`: "
                + PartsModels.automaton("Body", "", PartsModels.edge("", "go?", ""), "") + "}], ";
        String root = "`root`: {`parallel`: [{`instance`: `P`, `of`: `T`}, "
                + PartsModels.automaton("A", "", PartsModels.edge("", "go!", ""), "") + "]}";
        assertThat(messages(DECLARED + template + root))
                .singleElement()
                .asString()
                .contains("needs an argument");
    }

    @Test
    void aNameThatHidesAnotherIsWarnedOf() {
        assertThat(messages("`variables`: [{`name`: `own`, `kind`: `discrete`}], `root`: " + OTHER))
                .singleElement()
                .asString()
                .startsWith("warning: automaton B, variable own")
                .contains("hides");
    }

    @Test
    void templatesThatDoubleAtEachLevelAreRefusedBeforeTheyAreUnfolded() {
        StringBuilder templates = new StringBuilder("{`template`: `T0`, `body`: " + OTHER + "}");
        for (int i = 1; i < 60; i++) {
            templates.append(
                    ", {`template`: `T%d`, `body`: {`parallel`: [{`instance`: `X`, `of`: `T%d`}, {`instance`: `Y`, `of`: `T%<d`}]}}"
                            .formatted(i, i - 1));
        }
        assertThat(messages("`templates`: [" + templates + "], `root`: {`instance`: `P`, `of`: `T59`}"))
                .first()
                .asString()
                .contains("limit");
    }

    @Test
    void theVersionIsTheEarliestThatHoldsTheModel() throws Exception {
        IntFunction<String> keys = tested ->
                "`root`: " + PartsModels.automaton("A", "", PartsModels.edge(tested > 0 ? "A.L" : "", "go!", ""), "");
        assertThat(HcifWriter.toText(PartsModels.model(keys.apply(0)))).contains("\"version\": 1");
        assertThat(HcifWriter.toText(PartsModels.model(keys.apply(1)))).contains("\"version\": 2");
        Model old = HcifReader.parse(
                ("{`format`: `hcif`, `version`: 1, `inv`: `false`, " + keys.apply(1) + "}").replace('`', '"'));
        assertThat(Checker.check(old))
                .extracting(Diagnostic::message)
                .singleElement()
                .asString()
                .contains("`inv`", "version");
        assertThat(HcifReader.parse(HcifWriter.toText(old)).locals().inv()).isEmpty();
    }
}
