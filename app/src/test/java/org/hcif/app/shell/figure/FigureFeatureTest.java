package org.hcif.app.shell.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.input.Clipboard;
import org.hcif.app.diagram.Sketches;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.export.FigureFormat;
import org.hcif.app.shell.StudioTestBase;
import org.hcif.app.workbench.Mode;
import org.hcif.app.workbench.Workbench;
import org.junit.jupiter.api.Test;

class FigureFeatureTest extends StudioTestBase {
    private static final String ENTRY = "Figure (SVG, PDF, PNG, TikZ)…";

    private String save(String name) throws IOException {
        Path file = folder.resolve(name);
        answerFileDialog(file);
        ComboBox<FigureFormat> format = named("Format");
        interact(() -> format.setValue(FigureFormat.TIKZ));
        clickOn(withText("Save…"));
        waitUntil("the figure is written", () -> Files.exists(file));
        return Files.readString(file);
    }

    @Test
    void savesOneSubstructure() throws IOException {
        open(Sketches.nested(true), Mode.EDIT);
        menu("File", "Export", ENTRY);
        assertThat(named("Preview").getLayoutBounds().getHeight()).isGreaterThan(300);
        ComboBox<org.hcif.core.model.Path> part = named("Part");
        interact(() -> part.setValue(Sketches.path(1, 1)));
        assertThat(save("part.tikz")).contains("\\textbf{R}").doesNotContain("\\textbf{L}", "\\textbf{A}");
    }

    @Test
    void theRunStateIsOptionalAndTheSelectionIsNeverShown() throws IOException {
        Workbench bench = open(Sketches.nested(false), Mode.EDIT);
        interact(() -> {
            bench.document().select(Sketches.location(1));
            bench.canvas().mark(Mark.ACTIVE, List.of(Sketches.location(0)));
        });
        menu("File", "Export", ENTRY);
        assertThat(save("state.tikz")).contains("hcif-active").doesNotContain("hcif-accent");
        menu("File", "Export", ENTRY);
        CheckBox state = (CheckBox) withText("Show the state of the run");
        interact(state::fire);
        assertThat(save("plain.tikz")).doesNotContain("hcif-active");
    }

    @Test
    void copiesAnImageOfTheDiagram() {
        Workbench bench = open(Sketches.nested(false), Mode.EDIT);
        menu("Edit", "Copy as Image");
        withText("Copied the diagram");
        assertThat(onUi(() -> Clipboard.getSystemClipboard().getImage().getWidth()))
                .isEqualTo(2 * onUi(() -> bench.canvas().diagram().bounds().width()));
    }
}
