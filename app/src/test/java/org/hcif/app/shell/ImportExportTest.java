package org.hcif.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;

class ImportExportTest extends StudioTestBase {
    private Path clock() throws IOException {
        return Files.writeString(folder.resolve("clock.xml"), """
                <sspaceex><component id="clock"><param name="t" type="real"/><param name="u" type="real"/>
                  <location id="1" name="on"><flow>t' == 1 + u</flow></location></component></sspaceex>""");
    }

    private void press(String button) {
        interact(((Button) withText(button))::fire);
    }

    private void waitForDocument() {
        waitUntil("the import is open", () -> studio.documents.front().isPresent());
    }

    @Test
    void aDroppedModelAndItsConfigurationOpenAsOneUnsavedDocumentWithItsWarnings() throws IOException {
        List<Path> dropped = List.of(
                clock(), Files.writeString(folder.resolve("clock.cfg"), "system = clock\ninitially = t == 1 & u == 0"));
        onUi(() -> studio.opening.files(dropped));
        withText("clock.xml was imported with a warning");
        assertThat(studio.documents.all()).hasSize(1);
        assertThat(onUi(() -> document().dirtyProperty().get())).isTrue();
        press("Show");
        assertThat(this.<TextArea>named("Warnings").getText()).contains("“u”: no flow");
    }

    @Test
    void importAsksForAMissingConfiguration() throws IOException {
        answerFileDialog(clock());
        answerFileDialog(Files.writeString(folder.resolve("elsewhere.cfg"), "system = clock\ninitially = t == 2"));
        menu("File", "Import", "SpaceEx model…");
        press("Choose the .cfg…");
        waitForDocument();
        assertThat(model().init()).isEqualTo("t = 2");
    }

    @Test
    void exportWritesTheFilesAndListsWhatChanged() {
        openExample("thermostat");
        answerFileDialog(folder.resolve("heater"));
        menu("File", "Export", "CIF model…");
        assertThat(this.<TextArea>named("Warnings").getText()).contains("“switch-on” as “switch_on”");
        assertThat(folder.resolve("heater.cif")).content().contains("automaton Thermostat:");
    }

    @Test
    void exportAsksBeforeItReplacesAConfiguration() throws IOException {
        openExample("thermostat");
        Path config = Files.writeString(folder.resolve("heater.cfg"), "mine");
        answerFileDialog(folder.resolve("heater.xml"));
        Platform.runLater(onUi(() -> menuItem("File", "Export", "SpaceEx model…"))::fire);
        press("Cancel");
        assertThat(config).hasContent("mine");
        assertThat(folder.resolve("heater.xml")).doesNotExist();
    }
}
