package org.hcif.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hcif.app.examples.Example;
import org.hcif.app.examples.Examples;
import org.hcif.core.io.hcif.HcifWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisCommandsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String COUNTER = """
            {"format": "hcif", "version": 1, "variables": [{"name": "n", "kind": "discrete", "type": "int"}],
             "root": {"automaton": "Main", "locations": [{"name": "say \\"s\\"", "init": "true"}],
                      "edges": [{"from": "say \\"s\\"", "to": "say \\"s\\"", "action": "up", "reset": "n := n + 1"}]}}
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static String example(String id) {
        return HcifWriter.toText(Examples.find(id).orElseThrow().load());
    }

    @Test
    void theSummarySaysWhenTimeWouldLeadFurther() {
        assertThat(Invocation.of("explore", "fischer").out()).endsWith("what only a delay reaches is not explored\n");
        assertThat(Invocation.of("explore", "philosophers").out()).endsWith("1 deadlocked; complete\n");
    }

    @Test
    void exploringEagerChoiceGivesThePapersFigure() throws IOException {
        Invocation run = Invocation.of("explore", "eager-choice", "--json");
        JsonNode graph = JSON.readTree(run.out());
        assertThat(run.status()).isZero();
        assertThat(graph.get("complete").asBoolean()).isTrue();
        assertThat(graph.get("initial")).hasToString("[0]");
        assertThat(graph.at("/states/1/active/Inner").asText()).isEqualTo("v00");
        assertThat(graph.get("transitions").findValuesAsText("action")).containsExactly("a", "b");
    }

    @Test
    void anExplorationThatIsCutOffSaysSoEverywhere() throws IOException {
        Path dot = folder.resolve("graph.dot");
        Invocation run = Invocation.of("explore", file("c.hcif", COUNTER), "--json", "--max-states", 3, "--dot", dot);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("incomplete", "limit");
        assertThat(JSON.readTree(run.out()).get("complete").asBoolean()).isFalse();
        assertThat(JSON.readTree(run.out()).get("states")).hasSize(3);
        assertThat(dot)
                .content(UTF_8)
                .contains("label=\"incomplete\"", "s1 -> s2 [label=\"up\"]", "starts0 -> s0")
                .contains("s2 [label=\"say \\\"s\\\"\\nn = 2\", style=\"rounded,dashed\"]");
    }

    @Test
    void aFaultEndsExploringWithAnError() throws IOException {
        Invocation run = Invocation.of("explore", file("c.hcif", COUNTER.replace("n + 1", "1 div n")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("division by zero");
    }

    @Test
    void pastItsLimitFlatteningWritesNothing() {
        Path flat = folder.resolve("flat.hcif");
        Invocation run = Invocation.of("flatten", "thermostat-timer", "-o", flat, "--max-locations", 2);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("the limit of 2 locations");
        assertThat(flat).doesNotExist();
    }

    @Test
    void aFlatModelThatCouldNotBeOpenedIsNotWritten() throws IOException {
        String part =
                "{\"automaton\": \"%s\", \"locations\": [{\"name\": \"" + "a".repeat(600_000) + "\", \"init\": true}]}";
        Path wide = file(
                "wide.hcif",
                "{\"format\": \"hcif\", \"version\": 1, \"root\": {\"parallel\": [" + part.formatted("A") + ","
                        + part.formatted("B") + "]}}");
        Path flat = folder.resolve("flat.hcif");
        Invocation run = Invocation.of("flatten", wide, "-o", flat);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("could not be opened again", "1,000,000 characters");
        assertThat(flat).doesNotExist();
    }

    @Test
    void everyExampleIsProvenBisimilarToItsFlatForm() {
        for (Example example : Examples.all()) {
            Path flat = folder.resolve(example.id() + ".hcif");
            assertThat(Invocation.of("flatten", example.id(), "-o", flat).status())
                    .isZero();
            Invocation run = Invocation.of("compare", example.id(), flat);
            assertThat(run.status()).as(run.out() + run.err()).isZero();
            assertThat(run.out()).as(example.id()).startsWith("Bisimilar. This is proven");
        }
    }

    @Test
    void aDifferenceComesWithItsWitness() throws IOException {
        Path other = file("other.hcif", example("thermostat-timer").replace("n <= 1000", "n < 1000"));
        Invocation run = Invocation.of("compare", "thermostat-timer", other, "--json");
        JsonNode result = JSON.readTree(run.out());
        assertThat(run.status()).isEqualTo(1);
        assertThat(result.get("verdict").asText()).isEqualTo("different");
        assertThat(result.at("/witness/stages").findValuesAsText("action"))
                .containsExactly("", "switch-on", "done", "");
        assertThat(result.at("/witness/stages/3/values/n").asInt()).isEqualTo(1000);
        assertThat(result.at("/witness/text").asText())
                .contains("can do switch-off, but other.hcif in (On, Hot) cannot");
    }

    @Test
    void markingGivesEveryFileARow() throws IOException {
        String reference = example("eager-choice");
        file("class/ann.hcif", reference.replace("v00", "left").replace("Inner", "Inside"));
        file("class/bob/model.HCIF", reference.replace("\"b\"", "\"d\""));
        file("class/cy.hcif", reference.substring(0, 80));
        file("class/di.hcif", reference.replace("x = 0", "y = 0"));
        file("class/notes.txt", "not a model");
        Path table = folder.resolve("marks.csv");
        Invocation run = Invocation.of(
                "compare", "eager-choice", folder.resolve("class"), folder.resolve("late.hcif"), "--csv", table);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).endsWith("5 files: 1 bisimilar, 1 different, 3 error\n");
        List<String> rows = Files.readAllLines(table);
        assertThat(rows).hasSize(6).startsWith("file,verdict,witness,remarks");
        assertThat(rows.get(1)).endsWith("ann.hcif,bisimilar,,");
        assertThat(rows.get(2)).contains("model.HCIF,different,\"", "can do b, but");
        assertThat(rows.get(3)).contains("cy.hcif,error,", "line");
        assertThat(rows.get(4)).contains("di.hcif,error,", "location v10, init", "`y`");
        assertThat(rows.get(5)).contains("late.hcif,error,no such file");
    }

    @Test
    void markingSaysWhyAPassIsNoProof() throws IOException {
        Path other = file("other.hcif", example("lighthouse").replace("cos(φ)", "(1 - 2 * sin(φ / 2)^2)"));
        Path table = folder.resolve("marks.csv");
        assertThat(Invocation.of("compare", "lighthouse", other, "--csv", table).status())
                .isZero();
        assertThat(Files.readAllLines(table).get(1)).contains("other.hcif,no-difference-found,,", "This is no proof");
    }

    @Test
    void anInternalErrorHasItsOwnStatusAndIsNoVerdict() {
        StringWriter err = new StringWriter();
        assertThat(Main.report(new IllegalStateException("a bug"), new PrintWriter(err)))
                .isEqualTo(3);
        assertThat(err.toString()).contains("a bug");
        assertThat(Main.report(new OutOfMemoryError(), new PrintWriter(err))).isEqualTo(1);

        Marking.Row row = Marking.row("thermostat", model -> {
            throw new AssertionError("a bug");
        });
        assertThat(row.exitCode()).isEqualTo(3);
        assertThat(Marking.toCsv(List.of(row))).contains("thermostat,error,", "internal error");
    }

    @Test
    void wrongUsageIsRefused() {
        assertThat(Invocation.of("compare", "thermostat").status()).isEqualTo(2);
        assertThat(Invocation.of("compare", "thermostat", folder.resolve("no.hcif"))
                        .status())
                .isEqualTo(2);
        assertThat(Invocation.of("explore", "thermostat", "--max-states", 0).status())
                .isEqualTo(2);
        assertThat(Invocation.of("flatten", "thermostat").status()).isEqualTo(2);
    }
}
