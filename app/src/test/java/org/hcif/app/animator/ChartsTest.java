package org.hcif.app.animator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.hcif.app.charts.PhaseChart;
import org.hcif.app.charts.TimeChart;
import org.hcif.app.cli.Main;
import org.hcif.app.diagram.Spot;
import org.hcif.app.diagram.layout.AutoLayout;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.workbench.Mode;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.run.Policy;
import org.hcif.core.semantics.State;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Playing, scrubbing, branching, and taking a run out of the window and back in. */
class ChartsTest extends RunTestBase {
    private TimeChart chart() {
        settle();
        return named("Time chart");
    }

    /** The points of a band of the time chart: dataset 0 is the run's, and 1 the former run's. */
    private List<double[]> points(int band, int dataset, int series) {
        TimeChart chart = chart();
        return onUi(() -> {
            XYDataset data = ((CombinedDomainXYPlot) chart.chart().getPlot())
                    .getSubplots()
                    .get(band)
                    .getDataset(dataset);
            return IntStream.range(0, data.getItemCount(series))
                    .mapToObj(item -> new double[] {data.getXValue(series, item), data.getYValue(series, item)})
                    .toList();
        });
    }

    private Point2D onChart(double time) {
        TimeChart chart = chart();
        return onUi(() -> chart.localToScreen(chart.xOf(time), 30));
    }

    /** Off for ln 2, and from then on 0.5 on and a fixed time off. */
    static double temperature(double time) {
        double peak = 25 - 5 * Math.exp(-0.5);
        double phase = (time - Math.log(2)) % (0.5 + Math.log((peak - 15) / 5));
        if (time < Math.log(2)) {
            return 15 + 10 * Math.exp(-time);
        }
        return phase < 0.5 ? 25 - 5 * Math.exp(-phase) : 15 + (peak - 15) * Math.exp(0.5 - phase);
    }

    @Test
    void playingTheThermostatChartsItsSolution() {
        run("thermostat-timer");
        interact(() -> session.preferences.setSeries(List.of("T", "c")));
        enter("Speed", "20");

        click("Play");

        List<double[]> curve = points(0, 0, 0);
        assertThat(curve)
                .hasSizeGreaterThan(150)
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(temperature(point[0]), within(1e-6)));
        assertThat(curve.get(curve.size() - 1)[0]).isEqualTo(10);
        double secondEntry = Math.log(2) + 0.5 + Math.log(2 - Math.exp(-0.5));
        assertThat(points(1, 0, 0).stream()
                        .filter(point -> Math.abs(point[0] - secondEntry) < 1e-7)
                        .map(point -> Math.round(10 * point[1])))
                .as("both sides of the jump of c")
                .containsSubsequence(5L, 0L);
        List<String> lanes = settle().trace().charts().lanes().stream()
                .filter(lane -> !lane.trivial())
                .map(lane -> lane.kind().symbol() + " " + lane.name())
                .toList();
        for (String lane : List.of("θ done", "θ switch-off", "ω Timer")) {
            double first = points(2, 0, lanes.indexOf(lane)).stream()
                    .filter(point -> point[1] > 0)
                    .findFirst()
                    .orElseThrow()[0];
            assertThat(first).as(lane).isCloseTo(Math.log(2) + 0.5, within(1e-7));
        }
        assertThat(points(2, 0, lanes.indexOf("ω whole model"))).allMatch(point -> point[1] == 0);

        clickOn(withText("Go on to 20"));
        assertThat(time()).isEqualTo(20);
        assertThat(value("T")).isCloseTo(temperature(20), within(1e-6));
    }

    @Test
    void draggingTheCursorOrClickingARowShowsThatMomentEverywhere() {
        run("thermostat-timer");
        command("Run to the horizon");

        drag(onChart(5)).dropTo(onChart(1));

        assertThat(time()).isCloseTo(1, within(0.02));
        assertThat(value("T")).isCloseTo(temperature(time()), within(1e-7));
        assertThat(marked(Mark.ACTIVE)).containsExactlyInAnyOrder("On", "Cold");
        assertThat(this.<Label>named("Present value of n").getText()).isEqualTo("1");
        awaitSentence("(Timer[Cold]) : Thermostat[On]");
        assertThat(settle().trace().last().time()).isEqualTo(10);

        showTab("Trace");
        clickOn(withText("(Timer[Hot]) : Thermostat[On]"));
        assertThat(marked(Mark.ACTIVE)).containsExactlyInAnyOrder("On", "Hot");
        assertThat(marked(Mark.TAKEN)).containsExactly("done");
    }

    @Test
    void goingOnFromThePastBranchesAndRestartLeavesNothing() {
        run("thermostat-timer");
        command("Run to the horizon");
        clickOn(onChart(0.3));
        double fork = time();

        enter("Delay", "2");

        assertThat(settle().trace().last().time()).isCloseTo(fork + 2, within(1e-12));
        assertThat(points(0, 0, 0))
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(15 + 10 * Math.exp(-point[0]), within(1e-7)));
        assertThat(points(0, 1, 0))
                .hasSizeGreaterThan(100)
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(temperature(point[0]), within(1e-6)));

        command("Restart");
        assertThat(settle().trace().moments()).hasSize(1);
        assertThat(points(0, 0, 0)).hasSize(1);
        assertThat(points(0, 1, 0)).isEmpty();
        assertThat(marked(Mark.TAKEN)).containsExactly("Off INIT_ARROW");
    }

    @Test
    void aTypedExpressionThePhasePlotAndZoomFollowTheRun() {
        run(SmallModels.of("continuous x, continuous v = 1", """
                root: {automaton: "A", locations: [{name: "P", init: "true", tcp: "x' = v and v' = -x"}]}
                """));
        command("Run to the horizon");
        click("Choose series");
        enter("Add a series", "x * y");
        assertThat(model().charts().series()).isEmpty();
        enter("Add a series", "x * v");
        assertThat(points(2, 0, 0))
                .hasSizeGreaterThan(100)
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(Math.sin(2 * point[0]) / 2, within(1e-8)));

        click("Phase plot of two series");
        PhaseChart phase = named("Phase plot");
        waitUntil("the phase plot is drawn", () -> phase.chart() != null);
        XYDataset circle = onUi(() -> phase.chart().getXYPlot().getDataset());
        assertThat(IntStream.range(0, circle.getItemCount(0))
                        .mapToDouble(item -> Math.hypot(circle.getXValue(0, item), circle.getYValue(0, item)))
                        .filter(Double::isFinite))
                .hasSizeGreaterThan(50)
                .allMatch(radius -> Math.abs(radius - 1) < 1e-8);

        click("Zoom in on time");
        assertThat(List.of(chart().from(), chart().to())).containsExactly(5.0, 10.0);
        moveTo(onChart(Math.PI * 2.5));
        assertThat(Double.parseDouble(onUi(withText("x = ")::getText).substring("x = ".length())))
                .as("read off the curve, which is within 0.05% of its range")
                .isCloseTo(1, within(1e-3));
        press(KeyCode.SHIFT).drag(onChart(6)).dropTo(onChart(8)).release(KeyCode.SHIFT);
        assertThat(chart().from()).isCloseTo(3, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"thermostat-timer, ASAP", "rectangular, RANDOM"})
    void steppingPlayingAndTheCommandLineGiveOneTrace(String example, Policy policy) throws IOException {
        run(example);
        interact(() -> session.preferences.policy.set(policy));
        interact(() -> session.preferences.seed.set(7));
        double horizon = onUi(session.preferences.horizon::get);
        while (settle().moment().outcome() == null) {
            onUi(session.driver::step);
        }
        List<String> stepped = steps();
        command("Restart");
        enter("Speed", Double.toString(horizon));
        command("Play");

        JsonNode json = hcif(
                "run",
                example,
                "--json",
                "--policy",
                policy.name().toLowerCase(Locale.ROOT),
                "--seed",
                "7",
                "--until",
                "" + horizon);

        assertThat(stepped).hasSizeGreaterThan(3).isEqualTo(steps()).isEqualTo(stepsOf(json));
        json.get("values")
                .properties()
                .forEach(entry -> assertThat(value(entry.getKey()))
                        .isEqualTo(entry.getValue().doubleValue()));
    }

    private static JsonNode hcif(String... arguments) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), arguments))
                .as(err.toString())
                .isZero();
        return new ObjectMapper().readTree(out.toString());
    }

    private static List<String> stepsOf(JsonNode json) {
        return json.get("steps")
                .valueStream()
                .map(step -> step.get("time").doubleValue() + " "
                        + step.get("action").textValue())
                .toList();
    }

    @Test
    void aSavedRunReplaysInTheWindowAndOnTheCommandLine() throws IOException {
        run("thermostat-timer");
        enter("Value of Δ", "0.7");
        enter("Delay", "1.25");
        click("Take switch-on Off → On");
        command("Run to the horizon");
        List<String> steps = steps();
        State last = settle().state();
        Path file = export("mixed.hcifrun", "Run", "Save run…");
        assertThat(stepsOf(hcif("run", "--replay", file.toString(), "--json"))).isEqualTo(steps);

        openBlank();
        openFile(file);
        attach();

        assertThat(steps()).isEqualTo(steps);
        assertThat(settle().state().values()).isEqualTo(last.values());
        enter("Speed", "1000");
        command("Play back the trace");
        assertThat(steps()).isEqualTo(steps);
        assertThat(settle().isAtEnd()).isTrue();
        assertThat(settle().former()).isNull();
    }

    @Test
    void pauseStopsARunThatWouldTakeForEver() {
        run(SmallModels.of("continuous x = 1, continuous v", """
                root: {automaton: "A", locations: [{name: "P", init: "true", tcp: "x' = v and v' = -x"}]}
                """));
        enter("Horizon", "1e12");
        menu("Run", "Run to the horizon");
        waitUntil(
                "it is under way",
                () -> session.frame().moment().time() > 0
                        && session.runningProperty().getValue());

        menu("Run", "Pause");

        assertThat(settle().moment().outcome()).isNull();
        assertThat(value("x")).isCloseTo(Math.cos(time()), within(1e-4));
    }

    @Test
    void anEditEndsTheRunButMovingABoxDoesNot() {
        run("thermostat-timer");
        command("Run to the next action");
        Element.LocationRef off = (Element.LocationRef) element("Off");
        Model laidOutAgain = AutoLayout.all(model());
        interact(() -> bench().mode().set(Mode.EDIT));
        assertThat(marked(Mark.ACTIVE)).isEmpty();

        interact(() -> document().edit("Lay out", model -> laidOutAgain));
        interact(() -> bench().mode().set(Mode.RUN));
        assertThat(marked(Mark.ACTIVE)).containsExactlyInAnyOrder("On", "Cold");

        interact(() -> bench().mode().set(Mode.EDIT));
        interact(() -> document().edit("Edit", model -> model.withInit("c = 3")));
        showTab("Charts");
        withText("The model was edited, which ended the run");
        interact(() -> bench().mode().set(Mode.RUN));
        withText("Click an edge to take it");
        assertThat(value("c")).isEqualTo(3);
        assertThat(onUi(() -> bench().canvas().marks().get(Mark.ACTIVE))).containsExactly(Spot.of(off));
    }

    @Test
    void aClickersKeysDriveAPresentation() {
        run("thermostat-timer");
        click("Choose series");
        clickOn((Node) named("Add a series"));
        command("Present");
        assertThat(onUi(() -> lookup(".series-panel").query().isVisible()))
                .as("the choice of series, whose field would take the clicker's keys")
                .isFalse();
        waitUntil(
                "the side panes are gone", () -> lookup(".run-pane").queryAll().isEmpty());

        clicker(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
        assertThat(active()).containsEntry("Thermostat", "On");
        clicker(KeyCode.PAGE_UP);
        assertThat(active()).containsEntry("Thermostat", "Off");
        clicker(KeyCode.PAGE_DOWN);
        assertThat(active()).containsEntry("Thermostat", "On");
        assertThat(settle().former()).as("going forward again is no branch").isNull();

        clicker(KeyCode.ESCAPE);
        named("Moves");
        named("Add a series");
    }

    /** Sent to the window itself, which need not have the focus while it changes to full screen. */
    private void clicker(KeyCode... keys) {
        for (KeyCode key : keys) {
            interact(() -> stage().getScene()
                    .getRoot()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false)));
        }
    }

    @Test
    void theLastRowOfALongTraceIsInSight() {
        run("thermostat-timer");
        enter("Horizon", "300");
        long last = command("Run to the horizon").moment().index();
        showTab("Trace");
        TableView<?> table = named("Trace");

        waitUntil(
                "the last row is wholly in sight",
                () -> table.lookupAll(".table-row-cell").stream()
                        .filter(row -> row.isVisible() && ((TableRow<?>) row).getIndex() == last)
                        .anyMatch(row -> table.sceneToLocal(row.localToScene(row.getLayoutBounds()))
                                        .getMaxY()
                                <= table.getHeight() + 1));
    }
}
