package org.hcif.app.document.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hcif.app.cli.Main;
import org.hcif.app.diagram.Diagram;
import org.hcif.app.document.edit.TemplateExtraction.Treatment;
import org.hcif.app.examples.Examples;
import org.hcif.core.check.Checker;
import org.hcif.core.io.hcif.HcifWriter;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;
import org.hcif.core.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest {
    private static final Path FIRST = Path.ROOT.child(0);

    @TempDir
    java.nio.file.Path folder;

    private static Model example(String id) {
        return Examples.find(id).orElseThrow().load();
    }

    /** The times of a run's steps, which no renaming changes. */
    private List<Long> times(Model model) throws IOException {
        var file = Files.write(folder.resolve("model.hcif"), HcifWriter.toBytes(model));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Main.run(new PrintWriter(out), new PrintWriter(err), "run", file.toString(), "--until", "30", "--json");
        assertThat(out.toString().strip()).as(err.toString()).endsWith("}");
        List<Long> times = new ArrayList<>();
        for (JsonNode step : new ObjectMapper().readTree(out.toString()).path("steps")) {
            times.add(Math.round(step.get("time").asDouble() * 1e4));
        }
        assertThat(times).as(err.toString()).isNotEmpty();
        return times;
    }

    @ParameterizedTest
    @ValueSource(strings = {"fischer", "thermostat-timer", "railway-gate", "urgency", "producer-consumer"})
    void eachPartRunsTheSameAsATemplateAndDetachedAgain(String id) throws IOException {
        Model model = example(id);
        List<Long> times = times(model);
        for (Path path : model.compositions().keySet()) {
            if (model.findInstance(path).isEmpty()) {
                Model made = new TemplateExtraction(model, path)
                        .make("Made", Map.of())
                        .model();
                assertThat(times(made)).as("template at %s", path).isEqualTo(times);
                assertThat(times(Detachment.of(made, path).model()))
                        .as("detached at %s", path)
                        .isEqualTo(times);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fischer-family", "philosophers-family"})
    void aDetachedFamilyRunsTheSame(String id) throws IOException {
        Model example = example(id);
        Model model = example.withLocals(example.locals().withInv(""));
        Path family = model.compositions().keySet().stream()
                .filter(path -> model.findInstance(path).isPresent())
                .findFirst()
                .orElseThrow();
        Model detached = Detachment.of(model, family).model();
        assertThat(detached.parallel(family).parts())
                .allMatch(part -> part.asAutomaton().isPresent());
        assertThat(times(detached)).isEqualTo(times(model));
    }

    @Test
    void whatIsPrivateBecomesLocalAndWhatIsSharedCanBecomeAParameter() {
        TemplateExtraction extraction = new TemplateExtraction(example("fischer"), FIRST);
        var lock = extraction.names().stream()
                .filter(name -> name.name().equals("k"))
                .findFirst()
                .orElseThrow();
        assertThat(lock.treatments()).containsExactly(Treatment.SHARED, Treatment.PARAMETER);
        Model made =
                extraction.make("Process", Map.of(lock, Treatment.PARAMETER)).model();
        assertThat(made.localsOf(FIRST).variables()).extracting(Variable::name).containsExactly("x1");
        assertThat(made.variables()).extracting(Variable::name).containsExactly("k", "x2", "a", "b");
        assertThat(made.findInstance(FIRST).orElseThrow().argumentText()).isEqualTo("k = k");
    }

    @Test
    void anIndependentCopyHasItsOwnClockAndActionsAndSharesTheLock() {
        Model model = Copies.beside(example("fischer"), FIRST).model();
        Automaton copy = model.automaton(Path.ROOT.child(1));
        assertThat(copy.name()).isEqualTo("P3");
        assertThat(copy.edges().get(1).action()).isEqualTo("claim3");
        assertThat(copy.edges().get(1).reset()).isEqualTo("k := 1, x3 := 0");
        assertThat(Checker.hasErrors(Checker.check(model))).isFalse();
    }

    @Test
    void aCopiedInstanceBringsItsTemplateAndDeclarations() {
        Model model = new TemplateExtraction(example("fischer"), FIRST)
                .make("Process", Map.of())
                .model();
        Model fragment = Fragments.copy(Diagram.of(model), List.of(new CompositionRef(FIRST)));
        Model pasted =
                Fragments.paste(Models.empty(), Path.ROOT, fragment, Point.ZERO).model();
        assertThat(pasted.variables()).extracting(Variable::name).containsExactly("k", "a", "b");
        assertThat(Checker.hasErrors(Checker.check(pasted))).isFalse();
        Model twice = Fragments.paste(model, FIRST, fragment, Point.ZERO).model();
        assertThat(twice.definitions().templates()).hasSize(1);
        assertThatThrownBy(() -> Fragments.paste(model, FIRST.child(0), fragment, Point.ZERO))
                .hasMessageContaining("instance of itself");
    }
}
