package org.hcif.app.animator.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import org.hcif.app.animator.RunTestBase;
import org.hcif.app.animator.SmallModels;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.canvas.Viewport;
import org.hcif.app.diagram.geometry.Rect;
import org.hcif.app.diagram.marks.Mark;
import org.hcif.app.diagram.text.Face;
import org.hcif.app.workbench.Mode;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.model.Model;
import org.hcif.core.model.Point;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.explain.Derivations;
import org.hcif.core.semantics.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of "why not", each way in which a run stops, and the derivations. */
class ExplainingTest extends RunTestBase {
    private static final Model BLOCKED = SmallModels.of("int n = 3", """
            root: {parallel: [
              {automaton: "Main",
               locations: [{name: "Here", init: "true"}, {name: "Strict", inv: "n < 2"},
                 {name: "Hollow", sub: {automaton: "Picky", locations: [{name: "Seven", init: "n = 7"}]}}],
               edges: [{from: "Here", to: "Here", guard: "n > 5", action: "guarded"},
                 {from: "Here", to: "Here", action: "together"},
                 {from: "Here", to: "Here", action: "clash", reset: "n := 1"},
                 {from: "Here", to: "Hollow", action: "enter", reset: "n := 0"},
                 {from: "Here", to: "Strict", action: "break"}]},
              {automaton: "Partner",
               locations: [{name: "Idle", init: "true"}, {name: "Ready"}],
               edges: [{from: "Ready", to: "Idle", action: "together"}, {from: "Idle", to: "Idle", action: "clash", reset: "n := 2"}]},
              {automaton: "Outer",
               locations: [{name: "Shell", init: "true", sub: {automaton: "Core", locations: [{name: "Hot", init: "true", term: "n = 0"}]}}],
               edges: [{from: "Shell", to: "Shell", action: "leave"}]}]}
            """);

    @Test
    void everyEdgeThatCannotBeTakenSaysWhyAndPointsAtTheCause() {
        run(BLOCKED);

        expect("guarded Here → Here", "guarded", "The guard n > 5 is false (now n = 3)");
        expect("leave Shell → Shell", "Hot", "Core is not terminating: in Hot, n = 0 is false (now n = 3)");
        expect("together Here → Here", "Idle", "together needs Partner, which is not ready");
        expect("clash Here → Here", "clash", "Enabled, but with no successor: the resets n := 1 and n := 2 conflict");
        expect("enter Here → Hollow", "Picky", "Picky has no initial location: n = 7 cannot hold after n := 0");
        expect("break Here → Strict", "Strict", "the invariant n < 2 of Strict would not hold (now n = 3)");
        assertThat(marked(Mark.ENABLED)).isEmpty();
    }

    private void expect(String row, String culprit, String sentence) {
        Node node = inView(named(row));
        moveTo(node);
        assertThat(onUi(node::getAccessibleHelp)).contains(sentence);
        awaitSentence(sentence);
        assertThat(marked(Mark.PREVIEWED)).contains(culprit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x < 2 | false | true       | Timelock | tcp x < 2        | P
            true  | true  | true       | Zeno     | repeats a state  | go
            true  | x >= 1 | x := 1 / n | Error    | division by zero | go
            """)
    void aRunThatCannotGoOnSaysWhyAndMarksThePlace(
            String tcp, String guard, String reset, String heading, String reason, String culprit) {
        run(SmallModels.of("continuous x, int n", """
                root: {automaton: "A", locations: [{name: "P", init: "true", tcp: "x' = 1 and %s"}],
                  edges: [{from: "P", to: "P", guard: "%s", action: "go", reset: "%s"}]}
                """.formatted(tcp, guard, reset)));

        command("Run to the horizon");

        withText(heading);
        awaitSentence("At time", reason);
        assertThat(marked(Mark.FAULTY)).containsExactly(culprit);
    }

    @Test
    void aValueThatOnlyRoundsToABoundSaysSo() {
        run("thermostat-timer");
        command("Step");
        assertThat(this.<Label>named("Present value of T").getText()).isEqualTo("just below 20");
    }

    @Test
    void aModelWithAnErrorOrWithoutAnInitialStateSaysSo() {
        open(SmallModels.of("", "root: {automaton: \"A\", locations: [{name: \"P\", init: \"y > 0\"}]}"), Mode.RUN);
        awaitSentence("The model cannot run", "location P");

        run(SmallModels.of("digit n", "root: {automaton: \"A\", locations: [{name: \"P\", init: \"n > 20\"}]}"));
        awaitSentence("there is no initial state");
        assertThat(marked(Mark.ACTIVE)).isEmpty();
    }

    @Test
    void anAnimatedStepPassesThroughItsPhasesAndEndsInTheNewState() {
        run("thermostat-timer");
        command("Step");
        interact(() -> session.preferences.animated.set(true));
        List<Set<String>> atStart = new CopyOnWriteArrayList<>();
        interact(() -> session.frameProperty().addListener((property, was, is) -> atStart.add(marked(Mark.ACTIVE))));

        command("Step");

        waitUntil("the animation is over", () -> !session.animating.get());
        assertThat(atStart.get(0)).containsExactly("Off");
        assertThat(marked(Mark.ACTIVE)).containsExactlyInAnyOrder("On", "Cold");
    }

    @Test
    void theViewFollowsTheActiveLocations() {
        run("thermostat-timer");
        DiagramCanvas canvas = bench().canvas();
        menu("Run", "Follow the active locations");
        interact(() -> canvas.setViewport(new Viewport(1, 5000, 5000)));

        command("Run to the next action");

        waitUntil(
                "Cold is in view",
                () -> new Rect(0, 0, canvas.getWidth(), canvas.getHeight())
                        .contains(canvas.viewport()
                                .toScreen(
                                        canvas.diagram().bounds(element("Cold")).orElseThrow())));
    }

    @Test
    void theDerivationFollowsTheStepAndAPremiseHighlightsItsPart() throws IOException {
        run("thermostat-timer");
        showTab("Derivation");
        awaitRules(7);
        command("Step");
        awaitRules(5);
        command("Step");
        awaitRules(1, 7);

        ProofView view = named("Proof tree");
        moveTo(onUi(() -> {
            Point at = view.viewport()
                    .toScreen(view.claims().stream()
                            .filter(claim -> claim.text().contains("c = 0"))
                            .findFirst()
                            .orElseThrow()
                            .area()
                            .centre());
            return view.localToScreen(at.x(), at.y());
        }));
        assertThat(marked(Mark.PREVIEWED)).containsExactly("Cold INIT_ARROW");

        Path file = folder.resolve("proof.tex");
        answerFileDialog(file);
        menu("File", "Export", "Derivation (LaTeX)…");
        waitUntil("it is written", () -> Files.exists(file));
        assertThat(Files.readString(file))
                .contains(
                        "\\hcifrule{1}",
                        "\\hcifrule{7}", "\\xrightarrow{\\textsf{switch-on}}", "\\sigma \\models T < 20")
                .matches("\\p{ASCII}*");

        clickOn(withText("Environment"));
        awaitRules(12, 7);
        clickOn(lookup((Node node) -> node instanceof ToggleButton button && "Time".equals(button.getText()))
                .<Node>query());
        awaitRules(11, 5);
    }

    private void awaitRules(Integer... numbers) {
        ProofView view = named("Proof tree");
        waitUntil(
                "the rules are " + List.of(numbers),
                () -> view.claims().stream()
                        .map(ProofDrawing.Claim::text)
                        .filter(text -> text.startsWith("Rule "))
                        .map(text -> Integer.valueOf(text.replaceAll("Rule (\\d+):.*", "$1")))
                        .toList()
                        .equals(List.of(numbers)));
    }

    @Test
    void usersNamesStayTextInLatex() {
        Model model = SmallModels.of("", """
                root: {parallel: [
                  {automaton: "50% & $x_1", locations: [{name: "\\\\end{σ}", init: "true"}], edges: [{from: "\\\\end{σ}", to: "\\\\end{σ}", action: "#dom"}]},
                  {automaton: "B", locations: [{name: "b", init: "true"}]}]}
                """);
        State start = Simulation.start(Network.of(Elaboration.of(model)), RunOptions.DEFAULT, RunListener.NONE)
                .state();

        String latex = ProofLatex.document(Derivations.of(
                Jumps.in(start).first(Conclusions.of(start).moves().get(0))));

        assertThat(latex)
                .contains("50\\% \\& \\$x\\_1", "\\textbackslash{}end\\{", "\\textsf{\\#dom} \\notin S")
                .matches("\\p{ASCII}*");
    }

    @Test
    void presentValuesAreSetLikeThePredicateBeforeThem() {
        run("fischer");
        PaneTypesetter typesetter = onUi(() -> new PaneTypesetter(bench()));

        assertThat(onUi(() -> typesetter.words("`x1 >= 1` is false (now x1 = 1e-12, k = -1)", Face.SANS)))
                .isEqualTo(onUi(() -> typesetter.words("`x1 >= 1` is false (now `x1` = 1e−12, `k` = −1)", Face.SANS)));
    }
}
