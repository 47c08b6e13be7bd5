package org.hcif.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
    private static final Path TIMER =
            Path.of("../ui-assets/src/main/resources/org/hcif/assets/examples/thermostat-timer.hcif");

    private static String block(String language) throws Exception {
        String page = Files.readString(Path.of("../docs/library.md"));
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void theManualsProgramPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Demo.java"), block("java"));
        Path flat = folder.resolve("flat.hcif");
        Process demo = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        TIMER.toString(),
                        flat.toString())
                .start();
        String printed = new String(demo.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(demo.waitFor())
                .as(new String(demo.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .isZero();
        assertThat(printed).isEqualToNormalizingNewlines(block("text"));
        assertThat(HcifModel.load(flat).run(RunSettings.until(1), step -> {}).active())
                .hasSize(1);
    }

    @Test
    void modelsAreExploredAndCompared() throws Exception {
        Exploration graph =
                HcifModel.load(TIMER.resolveSibling("eager-choice.hcif")).explore(10);
        assertThat(graph.complete()).isTrue();
        assertThat(graph.states().get(0).successors()).containsOnlyKeys("a").containsValue(List.of(1));
        assertThat(graph.states()).map(Exploration.Node::deadlocked).containsExactly(false, false, true);

        HcifModel timer = HcifModel.load(TIMER);
        assertThat(timer.compare(timer.flatten()).verdict()).isEqualTo("bisimilar");
        assertThat(timer.compare(timer.withValue("Δ", "2")).witness())
                .last()
                .asString()
                .contains("can do done");
    }

    @Test
    void settingsAndValuesReachTheRun() throws Exception {
        HcifModel model = HcifModel.load(TIMER).withValue("Δ", "4 / 2");
        List<Step> steps = new ArrayList<>();
        RunResult result = model.run(RunSettings.until(9).maxSteps(2).tolerance(1e-10, 0), steps::add);
        assertThat(result.outcome()).isEqualTo("max-steps");
        assertThat(result.stepCount()).isEqualTo(2);
        assertThat(result.time()).isEqualTo(steps.get(1).time()).isCloseTo(Math.log(2) + 2, within(1e-8));
        assertThat(steps.get(1).values()).containsEntry("n", 1L).containsEntry("c", 2.0);
        assertThat(model.run(RunSettings.until(9).alap(), steps::add).stepCount())
                .isZero();
        assertThat(model.run(RunSettings.until(9).random(1), step -> {}).values())
                .isNotEqualTo(
                        model.run(RunSettings.until(9).random(2), step -> {}).values());
    }

    @Test
    void faultsNameTheirPlace() throws Exception {
        String text = Files.readString(TIMER);
        assertThatThrownBy(() -> HcifModel.parse(text.replace("\"T < 20\"", "\"Temp < 20\"")))
                .isInstanceOf(HcifException.class)
                .hasMessageContainingAll("Off → On", "guard", "Temp");
        assertThatThrownBy(() -> HcifModel.parse("{")).hasMessageContaining("line 1");
        assertThatThrownBy(() -> HcifModel.parse(text).withValue("nn", "1")).hasMessageContaining("no variable nn");
        assertThat(HcifModel.parse(text.replace("\"guard\"", "\"gaurd\"")).warnings())
                .anyMatch(warning -> warning.contains("gaurd"));
        assertThat(HcifModel.parse(text.replace("n + 1", "1 div n"))
                        .run(RunSettings.until(1), step -> {})
                        .message())
                .contains("division by zero");
    }

    @Test
    void aGuessedCodePageIsAWarning(@TempDir Path folder) throws Exception {
        String text = Files.readString(TIMER).replace("Δ", "d").replace("Cold", "Kühl");
        Path file = Files.write(folder.resolve("timer.hcif"), text.getBytes("windows-1252"));
        assertThat(HcifModel.load(file).warnings()).singleElement().asString().contains("Windows-1252");
    }

    @Test
    void anInterruptCancelsARun() throws Exception {
        HcifModel model = HcifModel.parse(Files.readString(TIMER).replace("n <= 1000", "true"));
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> model.run(RunSettings.until(1e300), step -> caller.interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
