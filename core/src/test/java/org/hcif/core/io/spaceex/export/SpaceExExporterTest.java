package org.hcif.core.io.spaceex.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hcif.core.io.Converted;
import org.hcif.core.io.ModelFileException;
import org.hcif.core.io.Runs;
import org.hcif.core.io.StartState;
import org.hcif.core.io.spaceex.SpaceExImporter;
import org.hcif.core.model.Model;
import org.hcif.core.testing.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpaceExExporterTest {
    private static Model model(String tcp, String inv, String guard, String reset) throws ModelFileException {
        return Runs.model("""
                `variables`: [{`name`: `x`, `kind`: `continuous`, `value`: 1}, {`name`: `y`, `kind`: `algebraic`},
                  {`name`: `n`, `kind`: `discrete`, `type`: `int`, `max`: 2}, {`name`: `p`, `kind`: `discrete`, `type`: `bool`},
                  {`name`: `k`, `kind`: `constant`, `value`: `6 / 4`}],
                `root`: {`automaton`: `A`, `locations`: [{`name`: `L`, `init`: true, `tcp`: `%s`, `inv`: `%s`}],
                  `edges`: [{`from`: `L`, `to`: `L`, `action`: `go-on`, `guard`: `%s`, `reset`: `%s`}]}""".formatted(tcp, inv, guard, reset));
    }

    private static Model again(Converted<SpaceExExporter.Files> exported) throws ModelFileException {
        return SpaceExImporter.read(
                        exported.result().xml().getBytes(UTF_8),
                        exported.result().cfg().getBytes(UTF_8),
                        "")
                .result();
    }

    private static List<String> changes(Converted<?> exported) {
        return exported.warnings().stream()
                .filter(warning -> !warning.contains("no booleans"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x' = k @ true @ x >= 4 @ x := 0, n := n + 1 @ 2
            2 * x' = y and y = x @ x <= 9 @ x' >= 1.5 @ x := 1 @ 4
            x' = 1 @ true @ not (x < 3 and n != 1) @ x := 0, n := n + 1 @ 2
            x' = 1 @ true @ x >= (if p then 1 else 2) @ x := 0, p := not p @ 7
            x' = y @ 2 <= y <= 3 @ x > 8 or time = 1 and x > 2 @ x^+ + x = 3 @ 2
            1 <= x' <= 2 @ true @ x in [2, 3] @ if n = 0 then x := 0, n := 1 else x := -pi @ 3
            """)
    void importingTheExportGivesTheSameRun(String tcp, String inv, String guard, String reset, int steps)
            throws Exception {
        Model model = model(tcp, inv, guard, reset);
        Converted<SpaceExExporter.Files> exported = SpaceExExporter.export(model);
        Runs.Run original = Runs.of(model, 10.5);
        Runs.Run imported = Runs.of(again(exported), 10.5);
        assertThat(changes(exported)).isEmpty();
        assertThat(exported.result().xml()).doesNotContain("|", "!", " if ");
        assertThat(original.steps()).hasSize(steps);
        assertThat(imported.steps()).isEqualTo(original.steps());
        assertThat(imported.outcome()).isEqualTo(original.outcome());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x' = 1 and x < 5 @ true @ true @ location L: the `tcp` condition `x < 5` becomes an invariant
            x' = 1 @ x <= 2 or x >= 3 @ true @ location L: `x <= 2 or x >= 3` is not convex
            x' = abs(x) @ true @ true @ location L: SpaceEx has no `abs`
            x' = 1 @ true @ n^+ >= 1 @ edge L → L (go-on): SpaceEx has no integers
            """)
    void warnsByNameOfWhatItCannotExpress(String tcp, String inv, String reset, String warning) throws Exception {
        assertThat(changes(SpaceExExporter.export(model(tcp, inv, "", reset))))
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @Test
    void aHierarchyIsFlattenedFirst() throws Exception {
        Model model = Runs.model("""
                `variables`: [{`name`: `c`, `kind`: `continuous`}],
                `root`: {`automaton`: `Outer`, `edges`: [{`from`: `On`, `to`: `On`, `action`: `again`}], `locations`: [
                  {`name`: `On`, `init`: true, `sub`: {`automaton`: `Timer`, `edges`: [{`from`: `Cold`, `to`: `Hot`, `guard`: `c >= 2`, `action`: `done`}],
                    `locations`: [{`name`: `Cold`, `init`: `c = 0`, `tcp`: `c' = 1`}, {`name`: `Hot`, `term`: true}]}}]}""");
        assertThat(Runs.of(again(SpaceExExporter.export(model)), 5).steps())
                .containsExactly("done@2", "again@2", "done@4", "again@4");
    }

    @Test
    void aRandomModelComesBackWithTheSameRunUnlessAWarningSaysOtherwise() throws Exception {
        int compared = 0;
        for (int seed = 0; seed < 300; seed++) {
            Model model = RandomModels.finite(seed);
            if (!StartState.obstacle(model).isEmpty()) {
                continue;
            }
            Converted<SpaceExExporter.Files> exported = SpaceExExporter.export(model);
            Runs.Run imported = Runs.of(again(exported), 1);
            if (exported.warnings().stream()
                    .allMatch(warning -> warning.matches(".*(no booleans|no termination|no identifiers).*"))) {
                compared++;
                assertThat(imported.steps())
                        .as("seed " + seed)
                        .isEqualTo(Runs.of(model, 1).steps());
            }
        }
        assertThat(compared).isGreaterThan(15);
    }

    @Test
    void aFormulaPastOurOwnLimitIsSpeltForSpaceExToItsEnd() throws Exception {
        String sum = "k + ".repeat(70_000) + "1";
        String xml = SpaceExExporter.export(model("x' = 1 and y = " + sum, "x <= " + sum + " and n <= 1", "", ""))
                .result()
                .xml();
        assertThat(xml.contains(" and ") || xml.contains(" = ")).isFalse();
    }

    @Test
    void aNameThatLosesItsAccentDoesNotBecomeAKeyword() throws Exception {
        Model model = Runs.model("""
                `variables`: [{`name`: `ör`, `kind`: `continuous`}],
                `root`: {`automaton`: `A`, `locations`: [{`name`: `a`, `init`: true, `tcp`: `ör' = 2`}]}""");
        assertThat(Runs.of(again(SpaceExExporter.export(model)), 1).values()).containsEntry("or_2", 2.0);
    }

    @Test
    void usersTextStaysText() throws Exception {
        Model model = Runs.model("""
                `description`: `]]> <b> &amp; \\u0001`, `urgent`: [`<a> & \\"b\\" \\\\ 100%`], `run`: {`breakpoints`: [{`when`: `Δ > 1`}]},
                `variables`: [{`name`: `Δ`, `kind`: `discrete`}],
                `root`: {`automaton`: `my \\"A\\"`, `locations`: [{`name`: `a & b\\n`, `init`: `Δ = 1`}, {`name`: `a | b`, `init`: `Δ = 2`}],
                  `edges`: [{`from`: `a & b\\n`, `to`: `a | b`, `action`: `<a> & \\"b\\" \\\\ 100%`}]}""");
        Converted<SpaceExExporter.Files> exported = SpaceExExporter.export(model);
        Model imported = again(exported);
        assertThat(imported.urgent()).isEqualTo(model.urgent());
        assertThat(Runs.of(imported, 1).steps())
                .isEqualTo(Runs.of(model, 1).steps())
                .hasSize(1);
        assertThat(imported.run().breakpoints().get(0).when()).isEqualTo("Delta > 1");
        assertThat(exported.warnings()).anyMatch(warning -> warning.contains("`a | b` as `a_b_2`"));
    }
}
