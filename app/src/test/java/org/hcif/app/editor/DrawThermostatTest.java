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
import javafx.scene.input.MouseButton;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.cli.Main;
import org.hcif.app.diagram.Part;
import org.hcif.app.diagram.Rect;
import org.hcif.app.shell.StudioTestBase;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.CompositionRef;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Path;
import org.hcif.core.model.Point;
import org.junit.jupiter.api.Test;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Draws the paper's hierarchical thermostat from nothing, with the robot's mouse and keyboard alone. */
class DrawThermostatTest extends StudioTestBase {
    private static final LocationRef OFF = new LocationRef(Path.ROOT, 0);
    private static final LocationRef ON = new LocationRef(Path.ROOT, 1);
    private static final LocationRef COLD = new LocationRef(ON.sub(), 0);

    /** Each double-click, drag and key besides the typing. */
    private int actions;

    @Test
    void theSavedDrawingRunsLikeThePapersModel() throws IOException {
        key(KeyCode.SHORTCUT, KeyCode.N);
        withText("Double-click anywhere");

        doubleClick(new Point(210, 70));
        fill("Off", KeyCode.TAB);
        fill("T' = -T + 15", KeyCode.TAB);
        key(KeyCode.TAB);
        fill("T = 25 and n = 0", KeyCode.ENTER);

        dragFrom(side(OFF, 90), new Point(210, 230));
        fill("On", KeyCode.TAB);
        fill("T' = -T + 25", KeyCode.ENTER);
        fill("T < 20 : switch-on : n := n + 1", KeyCode.ENTER);
        dragFrom(side(ON, 180), box(OFF, Part.WHOLE).centre());
        fill("n <= 1000 : switch-off", KeyCode.ENTER);

        doubleClick(box(ON, Part.WHOLE).centre().plus(new Point(-42, -20)));
        fill("Cold", KeyCode.TAB);
        fill("c' = 1", KeyCode.TAB);
        key(KeyCode.TAB);
        fill("c = 0", KeyCode.ENTER);
        dragFrom(side(COLD, 0), side(COLD, 0).plus(new Point(190, 0)));
        fill("Hot", KeyCode.ENTER);
        fill("Δ <= c : done", KeyCode.ENTER);
        key(KeyCode.T);

        doubleClick(box(new CompositionRef(ON.sub()), Part.AUTOMATON_NAME).centre());
        fill("Timer", KeyCode.ENTER);
        doubleClick(box(new CompositionRef(Path.ROOT), Part.AUTOMATON_NAME).centre());
        fill("Thermostat", KeyCode.ENTER);
        key(KeyCode.ALT, KeyCode.ENTER);
        fill("0.5", KeyCode.ENTER);

        var file = folder.resolve("drawn.hcif");
        answerFileDialog(file);
        key(KeyCode.SHORTCUT, KeyCode.S);
        waitUntil("the file is saved", () -> Files.exists(file));

        assertThat(actions).isEqualTo(28);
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

    private Rect box(Element element, Part part) {
        return onUi(() -> bench().canvas().diagram().bounds(element, part).orElseThrow());
    }

    private Point side(LocationRef location, double degrees) {
        return box(location, Part.WHOLE).border(Point.direction(degrees));
    }

    private void key(KeyCode... combination) {
        actions++;
        push(combination);
    }

    private void fill(String text, KeyCode then) {
        write(text, 0);
        key(then);
    }

    /** Queues all four events at once, so that a slow machine cannot stretch them into two clicks. */
    private void doubleClick(Point at) {
        actions++;
        pointAt(at);
        BaseRobot robot = robotContext().getBaseRobot();
        for (int click = 0; click < 2; click++) {
            robot.pressMouse(MouseButton.PRIMARY);
            robot.releaseMouse(MouseButton.PRIMARY);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void dragFrom(Point from, Point to) {
        actions++;
        pointAt(from);
        press(MouseButton.PRIMARY);
        pointAt(from.towards(to, 0.5));
        pointAt(to);
        release(MouseButton.PRIMARY);
    }

    private void pointAt(Point at) {
        DiagramCanvas canvas = bench().canvas();
        robotContext().getBaseRobot().moveMouse(onUi(() -> {
            Point local = canvas.viewport().toScreen(at);
            return canvas.localToScreen(local.x(), local.y());
        }));
        WaitForAsyncUtils.waitForFxEvents();
    }
}
