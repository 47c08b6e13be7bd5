package org.hcif.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hcif.api.HcifModel;
import org.hcif.api.RunResult;
import org.hcif.api.RunSettings;
import org.hcif.core.analysis.compare.Comparison;
import org.hcif.core.analysis.compare.Comparison.Verdict;
import org.hcif.core.analysis.flatten.Expansion;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.check.DeclaredValues;
import org.hcif.core.check.Overrides;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.io.cif.CifExporter;
import org.hcif.core.io.hcif.HcifReader;
import org.hcif.core.io.hcif.HcifWriter;
import org.hcif.core.io.hcif.Versions;
import org.hcif.core.io.spaceex.export.SpaceExExporter;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.EnumType;
import org.hcif.core.model.Extras;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds models of version 2 against their flat and expanded forms. */
class PartsAnalysisTest {
    static List<String> samples() {
        return List.of(
                "enumeration",
                "family",
                "function",
                "local-restarts",
                "philosophers",
                "queue",
                "rod",
                "urgent-channel",
                "location-tests",
                "urgent-edges",
                "messages",
                "index-out-of-range",
                "plain-keys",
                "urgent-tau",
                "random-0",
                "random-2",
                "random-3",
                "random-4",
                "random-5",
                "random-7");
    }

    private static String text(String name) throws Exception {
        try (InputStream in = PartsAnalysisTest.class.getResourceAsStream(name + ".hcif")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Model sample(String name) throws Exception {
        return HcifReader.parse(text(name));
    }

    private static Model flat(Model model) {
        return Flattener.flatten(Elaboration.of(model));
    }

    /** Each step's time, action and values, with an enumeration's value by its number, and then the outcome. */
    private static List<String> run(Model model, RunSettings settings) throws Exception {
        List<String> labels = Elaboration.of(model).core().variables().stream()
                .map(CoreVariable::labels)
                .filter(all -> !all.isEmpty())
                .findFirst()
                .orElse(List.of());
        List<String> trace = new ArrayList<>();
        RunResult result = HcifModel.parse(HcifWriter.toText(model))
                .run(
                        settings.maxSteps(40),
                        step -> trace.add(String.format(
                                Locale.ROOT, "%.6f %s %s", step.time(), step.action(), shown(step.values(), labels))));
        trace.add(result.outcome() + shown(result.values(), labels));
        return trace;
    }

    private static List<String> shown(Map<String, Object> values, List<String> labels) {
        return values.values().stream()
                .map(value -> value instanceof Double real
                        ? String.format(Locale.ROOT, "%.6f", real)
                        : String.valueOf(value instanceof String label ? labels.indexOf(label) : value))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theFlatAndTheExpandedFormHaveTheSameRuns(String name) throws Exception {
        Model model = sample(name);
        Model flat = flat(model);
        Model expanded = Expansion.of(Elaboration.of(model)).model();
        assertThat(Versions.needed(flat)).isEqualTo(1);
        assertThat(expanded.definitions().templates()).isEmpty();
        assertThat(expanded.definitions().types()).isEqualTo(model.definitions().types());
        for (RunSettings settings :
                List.of(RunSettings.until(25).asap(), RunSettings.until(25).alap())) {
            List<String> trace = run(model, settings);
            assertThat(run(flat, settings)).isEqualTo(trace);
            assertThat(run(expanded, settings)).isEqualTo(trace);
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aModelIsBisimilarToItsFlatForm(String name) throws Exception {
        Comparison comparison = Analyses.compare(sample(name), flat(sample(name)));
        assertThat(comparison.verdict())
                .as(comparison.message() + Analyses.story(comparison))
                .isEqualTo(Verdict.BISIMILAR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        location-tests | .On and c >= 1 | .Off and c >= 1
        location-tests | .On then 2 | .Off then 2
        location-tests | .Off then 1 | .On then 1
        location-tests | .Off or n | .On or n
        urgent-edges | "urgent": true | "urgent": false
        messages | id = 0 or | id = 1 or
        messages | !id + 1 | !id
        """)
    void compareSeesAChangeInTheNewNotation(String name, String from, String to) throws Exception {
        Model changed = HcifReader.parse(text(name).replace(from, to));
        Analyses.assertVerdict(Verdict.DIFFERENT, sample(name), changed);
        Analyses.assertVerdict(Verdict.DIFFERENT, flat(sample(name)), changed);
    }

    @Test
    void enumerationsInAnotherOrderGetNoVerdict() throws Exception {
        Model model = sample("enumeration");
        Model reordered = model.withDefinitions(model.definitions()
                .withTypes(List.of(new EnumType("Colour", List.of("red", "amber", "green"), Extras.NONE))));
        Analyses.assertVerdict(Verdict.NO_DIFFERENCE_FOUND, model, reordered);
    }

    @Test
    void newNamesAvoidClashesAndReachTheSettings() throws Exception {
        Model flat = flat(sample("urgent-edges"));
        assertThat(flat.variables()).extracting(Variable::name).containsExactly("c", "q_0_", "q_1", "q_0");
        assertThat(flat.init()).isEqualTo("q_1 = 1");
        assertThat(flat.charts().series()).containsExactly("q_0_");
        assertThat(flat.run().breakpoints()).extracting(Breakpoint::when).containsExactly("q_1 = 2");
    }

    @Test
    void aStateSpaceShowsFullNamesAndNamedValues() throws Exception {
        assertThat(HcifModel.parse(text("enumeration")).explore(10).dot()).contains("lamp = red");
        assertThat(HcifModel.parse(text("queue")).expand().explore(10).dot()).contains("q[1] = 2");
    }

    @Test
    void aStrictUrgentGuardInATcpIsNoted() throws Exception {
        assertThat(Analyses.FLATTENER
                        .pruned(Elaboration.of(sample("urgent-edges")))
                        .inexactlyUrgent())
                .isEmpty();
        Model strict = HcifReader.parse(text("urgent-edges").replace("c >= 1", "c > 1"));
        assertThat(Analyses.FLATTENER.pruned(Elaboration.of(strict)).caveat()).contains("an action of their own");
    }

    @Test
    void whatCannotBeWrittenIsRefusedWithItsCure() throws Exception {
        Elaboration timer = Elaboration.of(sample("local-restarts").withInit("Timer.c = 1"));
        assertThatThrownBy(() -> Expansion.of(timer)).hasMessageContaining("Timer.c");
        assertThatThrownBy(() -> Analyses.FLATTENER.inPlace(timer, Path.ROOT.child(0)))
                .hasMessageContaining("flatten the whole model");
    }

    @Test
    void elementsAndLocalsCanBeSet() throws Exception {
        assertThat(DeclaredValues.of(Overrides.apply(sample("rod"), "T[2]", "3")))
                .containsEntry("T[1]", 8.0)
                .containsEntry("T[2]", 3.0);
        assertThat(DeclaredValues.of(Overrides.apply(sample("messages"), "seen[1]", "true")))
                .containsEntry("seen[0]", false)
                .containsEntry("seen[1]", true);
        assertThat(DeclaredValues.of(Overrides.apply(sample("local-restarts"), "Timer.c", "1")))
                .containsEntry("Timer.c", 1.0);
        Model family = sample("family");
        assertThatThrownBy(() -> Overrides.apply(family, "P[1].x", "1")).hasMessageContaining("all instances");
    }

    @ParameterizedTest
    @CsvSource({"family, P_1_x", "rod, T_1", "location-tests, Pump_1_k", "urgent-channel, got"})
    void theExportsAreThoseOfTheFlatForm(String name, String variable) throws Exception {
        Elaboration model = Elaboration.of(sample(name));
        Elaboration flat = Elaboration.of(flat(sample(name)));
        assertThat(CifExporter.export(model).result())
                .contains(variable)
                .isEqualTo(CifExporter.export(flat).result());
        assertThat(SpaceExExporter.export(model).result())
                .isEqualTo(SpaceExExporter.export(flat).result());
    }
}
