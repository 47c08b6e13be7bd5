package org.hcif.app.analyse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.workbench.Mode;
import org.hcif.app.workbench.Workbench;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.io.hcif.HcifWriter;
import org.junit.jupiter.api.Test;

class ComparisonTabTest extends AnalyseTestBase {
    @Test
    void aWitnessIsShownOnBothDiagrams() throws IOException {
        Workbench bench = openExample("thermostat-timer");
        Path other = Files.writeString(
                folder.resolve("other.hcif"),
                HcifWriter.toText(Flattener.flatten(Elaboration.of(model()))).replace("n <= 1000", "n < 1000"));
        answerFileDialog(other);
        menu("Analyse", "Compare with a file…");
        DiagramCanvas theirs = named("The other model");
        withText("Different");
        withText("can do switch-off, but other.hcif in (On, Hot) cannot");
        assertThat(marked(bench.canvas(), Mark.ACTIVE)).containsExactly("Hot", "On");
        assertThat(marked(theirs, Mark.ACTIVE)).containsExactly("On, Hot");
        assertThat(marked(bench.canvas(), Mark.PREVIEWED)).containsExactly("switch-off");
        assertThat(marked(theirs, Mark.PREVIEWED)).containsExactly("switch-off");

        ListView<?> witness = named("Witness");
        interact(() -> witness.getSelectionModel().select(1));
        assertThat(marked(bench.canvas(), Mark.ACTIVE)).containsExactly("Cold", "On");
        assertThat(marked(theirs, Mark.TAKEN)).containsExactly("switch-on");

        clickOn((Node) named("Close the other model"));
        awaitMarked(bench.canvas(), Mark.ACTIVE);
    }

    @Test
    void onlyAProofIsCalledOne() throws IOException {
        openExample("thermostat-timer");
        menu("Analyse", "Compare with its flat form");
        withText("Bisimilar");
        withText("This is proven");
        openExample("lighthouse");
        String reworded = HcifWriter.toText(model()).replace("cos(φ)", "(1 - 2 * sin(φ / 2)^2)");
        answerFileDialog(Files.writeString(folder.resolve("other.hcif"), reworded));
        menu("Analyse", "Compare with a file…");
        withText("No difference found");
        withText("This is no proof");

        interact(() -> document().edit("Edit", model -> model.withInit("n = 3")));
        interact(() -> bench().mode().set(Mode.RUN));
        withText("Compare again to bring this up to date");
    }

    @Test
    void aBrokenFileIsRefusedWithItsReason() throws IOException {
        openExample("eager-choice");
        answerFileDialog(Files.writeString(folder.resolve("cut.hcif"), "{\"format\": "));
        menu("Analyse", "Compare with a file…");
        withText("Comparing failed");
        assertThat(onUi(() -> bench().beside().get())).isNull();
    }
}
