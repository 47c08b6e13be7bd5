package org.hcif.app.animator.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.PickResult;
import org.hcif.app.animator.RunTestBase;
import org.hcif.app.animator.SmallModels;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.core.model.Model;
import org.junit.jupiter.api.Test;

/** Each way in which the user makes a choice. */
class ChoosingTest extends RunTestBase {
    private static final Model TWO_WAYS = SmallModels.of("int n", """
            root: {automaton: "Outer",
              locations: [{name: "Idle", init: "true"},
                {name: "Busy", sub: {automaton: "Inner", locations: [{name: "Left", init: "n = 1"}, {name: "Right", init: "n = 2"}]}}],
              edges: [{from: "Idle", to: "Busy", action: "go"}]}
            """);

    @Test
    void eagerChoiceEntersTheOneLocationThatFitsTheReset() {
        run("eager-choice");
        awaitSentence("x = 0", "of v10 cannot hold");

        click("Take a v0 → v1");

        assertThat(active()).containsEntry("Inner", "v00");
        assertThat(marked(Mark.ACTIVE)).containsExactlyInAnyOrder("v1", "v00");
        assertThat(marked(Mark.TAKEN)).containsExactlyInAnyOrder("a", "v00 INIT_ARROW");
        assertThat(offered()).containsExactly("Take b v00 → v01");
        click("Take b v00 → v01");
        assertThat(offered()).isEmpty();
        assertThat(marked(Mark.TERMINATING)).containsExactlyInAnyOrder("v01", "Inner");
        awaitSentence("(Inner[v01]) : Main[v1]");
    }

    private List<String> offered() {
        return rows().stream().map(Node::getAccessibleText).toList();
    }

    private List<Node> rows() {
        return onUi(() -> lookup(".move-row").queryAll().stream()
                .filter(row ->
                        Stream.iterate(row, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .filter(row -> row.getAccessibleRole() == AccessibleRole.BUTTON)
                .sorted(Comparator.comparingDouble(row -> row.localToScene(0, 0).getY()))
                .toList());
    }

    @Test
    void pointingAtAChoicePreviewsItAndClickingMakesIt() {
        run(TWO_WAYS);

        moveTo(rows().get(1));

        assertThat(marked(Mark.PREVIEWED)).containsExactlyInAnyOrder("go", "Busy", "Right", "Right INIT_ARROW");
        assertThat(this.<Label>named("Present value of n").getText()).isEqualTo("0 → 2");
        assertThat(sentences()).contains("n: 0 → 2");
        clickOn(rows().get(1));
        assertThat(active()).containsEntry("Inner", "Right");
        assertThat(value("n")).isEqualTo(2);
        assertThat(marked(Mark.PREVIEWED)).isEmpty();
    }

    @Test
    void onTheCanvasAnInitArrowOrAnEdgesMenuMakesTheEagerChoice() {
        run(TWO_WAYS);
        clickOn(onCanvas("Right", Part.INIT_ARROW));
        assertThat(active()).containsEntry("Inner", "Right");

        command("Step back");
        clickOn(onCanvas("go", Part.SEGMENT));
        clickOn(withText("enters Left"));

        assertThat(active()).containsEntry("Inner", "Left");
    }

    @Test
    void clickingAnEdgeWaitsForItIfNeedBe() {
        run(SmallModels.windows());
        moveTo(onCanvas("sharp", Part.SEGMENT));
        awaitSentence("x = 3 is false", "Click to wait until 3");

        clickOn(onCanvas("sharp", Part.SEGMENT));

        assertThat(active()).containsEntry("A", "Sharp");
        assertThat(time()).isCloseTo(3, within(1e-12));
    }

    @Test
    void aTimeInAWindowAnInstantAndTheAxisCanBeClicked() {
        run(SmallModels.windows());
        withText("Time must stop at 4");
        WindowStrip strip = named("Timeline");

        clickOn(onUi(() -> strip.localToScreen(strip.pointOf(0, 2.6))));
        assertThat(time()).as("outside the window").isZero();
        clickOn(onUi(() -> strip.localToScreen(strip.pointOf(0, 1.5))));
        assertThat(active()).containsEntry("A", "Early");
        assertThat(time()).isCloseTo(1.5, within(0.04));

        command("Restart");
        clickOn(onUi(() -> strip.localToScreen(strip.pointOf(1, 3.05))));
        assertThat(active()).containsEntry("A", "Sharp");
        assertThat(time()).isCloseTo(3, within(1e-12));

        command("Restart");
        clickOn(onUi(() -> strip.localToScreen(strip.pointOf(2, 2.5))));
        assertThat(active()).containsEntry("A", "Wait");
        assertThat(time()).isCloseTo(2.5, within(0.04));
    }

    @Test
    void theKeyboardReachesTheEndsOfTheWindows() {
        run(SmallModels.windows());
        interact(named("Timeline")::requestFocus);

        type(KeyCode.RIGHT).type(KeyCode.ENTER);

        assertThat(active()).containsEntry("A", "Early");
        assertThat(time()).isCloseTo(2, within(1e-12));
    }

    @Test
    void aTypedDelayGoesAsFarAsTimeCan() {
        run(SmallModels.windows());
        enter("Delay", "-1");
        withText("A delay is more than 0");
        assertThat(time()).isZero();

        enter("Delay", "1,5");
        assertThat(value("x")).isCloseTo(1.5, within(1e-12));
        assertThat(offered()).containsExactly("Take early Wait → Early");

        enter("Delay", "100");
        assertThat(time()).isCloseTo(4, within(1e-12));
        withText("Timelock");
    }

    @Test
    void theInitialStateIsChosen() {
        run(SmallModels.of("int n", """
                root: {automaton: "A", locations: [{name: "One", init: "n = 1"}, {name: "Two", init: "n = 2"}]}
                """));
        assertThat(active()).containsEntry("A", "One");

        click("Take start in Two");

        assertThat(active()).containsEntry("A", "Two");
        assertThat(value("n")).isEqualTo(2);
    }

    @Test
    void aValueAndARateInARangeAreChosen() {
        run(SmallModels.of("continuous x, discrete y", """
                root: {automaton: "A", locations: [{name: "P", init: "true"}, {name: "Q", tcp: "1 <= x' <= 3"}],
                  edges: [{from: "P", to: "Q", action: "pick", reset: "2 <= y^+ <= 6"}]}
                """));
        enter("Value of y", "7");
        withText("7 is not in [2, 6]");
        Slider slider = named("Slider for y");
        interact(() -> slider.setValue(3));
        awaitSentence("y: 0 → 3");
        enter("Value of y", "4.5");
        awaitSentence("y: 0 → 4.5");

        click("Take pick P → Q");
        enter("Value of x'", "2.5");
        enter("Delay", "2");

        assertThat(value("y")).isEqualTo(4.5);
        assertThat(value("x")).isCloseTo(5, within(1e-9));
    }

    @Test
    void withManyEagerChoicesEachAutomatonGetsItsOwn() {
        String parts = IntStream.range(0, 12)
                .mapToObj(
                        "{automaton: \"P%d\", locations: [{name: \"a\", init: \"true\"}, {name: \"b\", init: \"true\"}]}"
                                ::formatted)
                .collect(Collectors.joining(", "));
        run(SmallModels.of("", "root: {parallel: [" + parts + "]}"));

        for (String automaton : List.of("P0", "P7")) {
            ComboBox<String> box = named("Initial location of " + automaton);
            interact(() -> box.getSelectionModel().select("b"));
            waitUntil(
                    "it is previewed",
                    () -> session.hovered.get().step() != null
                            && "b"
                                    .equals(session.hovered
                                            .get()
                                            .step()
                                            .after()
                                            .configuration()
                                            .names()
                                            .get(automaton)));
        }
        click("Take start again with these choices");

        assertThat(active().entrySet().stream()
                        .filter(entry -> entry.getValue().equals("b"))
                        .map(Map.Entry::getKey))
                .containsExactly("P0", "P7");
    }

    @Test
    void aConstantsSliderRecomputesTheRunAndLeavesTheModelAlone() {
        run("thermostat-timer");
        command("Run to the horizon");
        Slider slider = named("Slider for Δ");

        interact(() -> slider.setValue(1));

        List<Moment> actions = settle().trace().moments().stream()
                .filter(moment -> moment.kind() == Moment.Kind.ACTION)
                .toList();
        assertThat(actions.get(1).time()).isCloseTo(Math.log(2) + 1, within(1e-8));
        assertThat(time()).isEqualTo(10);
        assertThat(settle().former()).isNotNull();
        assertThat(onUi(() -> document().dirtyProperty().get())).isFalse();
        enter("Value of Δ", "0.50");
        assertThat(onUi(session.constants::isEmpty))
                .as("back at the model's own value")
                .isTrue();
        enter("Value of Δ", "1");
        clickOn(inView(withText("Keep")));
        assertThat(model().variables())
                .anyMatch(variable ->
                        variable.name().equals("Δ") && variable.value().equals("1"));
    }

    /** The headless toolkit makes no such request of a right click. */
    private void askForMenu(Point2D screen) {
        interact(() -> {
            Node canvas = bench().canvas();
            Point2D scene = canvas.localToScene(canvas.screenToLocal(screen));
            canvas.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    scene.getX(),
                    scene.getY(),
                    screen.getX(),
                    screen.getY(),
                    false,
                    new PickResult(canvas, scene.getX(), scene.getY())));
        });
    }

    @Test
    void playPausesAtBreakpointsOnALocationAnEdgeAndAPredicate() {
        run("thermostat-timer");
        askForMenu(onCanvas("Hot", Part.NAME));
        clickOn(withText("Break in Timer[Hot]"));
        askForMenu(onCanvas("switch-on", Part.SEGMENT));
        clickOn(withText("Break on switch-on"));
        enter("Break when", "T <= 22");
        assertThat(marked(Mark.BREAKPOINT)).containsExactlyInAnyOrder("Hot", "switch-on");
        enter("Speed", "1000");

        command("Play");
        assertThat(time()).isCloseTo(Math.log(10.0 / 7), within(1e-10));
        withText("Breakpoint at time 0.356675");
        command("Play");
        assertThat(active()).containsEntry("Timer", "Cold");
        assertThat(time()).isCloseTo(Math.log(2), within(1e-8));
        command("Play");
        assertThat(active()).containsEntry("Timer", "Hot");
    }

    @Test
    void choosingARateLeavesTheStartOpenAndNeverTakesAnOpenEnd() {
        run(SmallModels.of("continuous x", """
                root: {automaton: "A", locations: [{name: "P", init: "0 <= x <= 1", tcp: "1 < x' < 3"}]}
                """));
        Slider slider = named("Slider for x'");
        interact(() -> slider.setValue(3));

        assertThat(settle().situation().starts()).isNotNull();
        assertThat(settle().state().rates().values()).singleElement().isEqualTo(2.998);
        enter("Delay", "0,5");
        assertThat(value("x")).isCloseTo(1.499, within(1e-9));
        assertThat(settle().situation().starts()).isNull();
    }

    @Test
    void aLaterHorizonKeepsWhatWasTypedAndIsNotReachedYet() {
        run("thermostat-timer");
        enter("Delay", "0,25");
        enter("Speed", "2,5");
        command("Run to the horizon");
        Node banner = withText("At the horizon").getParent().getParent();

        enter("Horizon", "12,5");

        assertThat(onUi(banner::isVisible)).isFalse();
        assertThat(this.<TextField>named("Delay").getText()).isEqualTo("0,25");
        assertThat(onUi(session.preferences.speed::get)).isEqualTo(2.5);
        assertThat(command("Run to the horizon").moment().time()).isEqualTo(12.5);
    }
}
