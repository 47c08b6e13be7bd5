package org.hcif.app.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.Comparator;
import javafx.scene.input.KeyCode;
import org.hcif.app.cli.Main;
import org.hcif.app.shell.StudioTestBase;
import org.junit.jupiter.api.Test;

/** Draws the paper's hierarchical thermostat from nothing, with the robot's mouse and keyboard alone. */
class DrawThermostatTest extends StudioTestBase {
    @Test
    void theSavedDrawingRunsLikeThePapersModel() throws IOException {
        ThermostatDrawing drawing = new ThermostatDrawing(this, () -> bench().canvas());
        drawing.key(KeyCode.SHORTCUT, KeyCode.N);
        withText("Double-click anywhere");

        drawing.drawOffAndOn();
        drawing.drawTheTimerAndNameTheAutomata();
        drawing.declareTheNames();

        var file = folder.resolve("drawn.hcif");
        answerFileDialog(file);
        drawing.key(KeyCode.SHORTCUT, KeyCode.S);
        waitUntil("the file is saved", () -> Files.exists(file));

        assertThat(drawing.actions()).isEqualTo(28);
        JsonNode drawn = run(file.toString());
        Comparator<JsonNode> nearly = (a, b) ->
                a.equals(b) || (a.isNumber() && b.isNumber() && Math.abs(a.asDouble() - b.asDouble()) < 1e-9) ? 0 : 1;
        assertThat(drawn.equals(nearly, run("thermostat-timer")))
                .as(drawn.toString())
                .isTrue();
        assertThat(drawn.get("steps")).hasSize(9);
        double cycle = 0.5 + Math.log(2 - Math.exp(-0.5));
        assertThat(drawn.at("/steps/6/time").asDouble()).isCloseTo(Math.log(2) + 2 * cycle, within(1e-6));
    }

    private static JsonNode run(String model) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), "run", model, "--until", "3", "--json");
        assertThat(status).as(err.toString()).isZero();
        return new ObjectMapper().readTree(out.toString());
    }
}
