package org.hcif.app.animator.proof;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import org.controlsfx.control.SegmentedButton;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.run.Moment;
import org.hcif.app.animator.session.RunContent;
import org.hcif.app.animator.session.RunExport;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Sentence;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.inspector.Remark;
import org.hcif.app.workbench.Controls;
import org.hcif.app.workbench.LazyTab;
import org.hcif.app.workbench.Worker;
import org.hcif.core.io.AtomicFile;
import org.hcif.core.semantics.Rule;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.explain.Derivation;
import org.hcif.core.semantics.explain.Derivations;
import org.hcif.core.semantics.step.Obstacle;
import org.hcif.core.term.ModelFault;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The proof of the step that led to the moment shown, or of another kind of transition there. */
public final class DerivationTab extends LazyTab {
    private record Proof(@Nullable Derivation derivation, String caption) {}

    private final Session session;
    private final ProofView view;
    private final Sentence caption;
    private final Map<Rule.Kind, ToggleButton> buttons = new EnumMap<>(Rule.Kind.class);
    private final Worker latest = new Worker();
    private Rule.Kind kind = Rule.Kind.ENVIRONMENT;
    private @Nullable Moment moment;

    public DerivationTab(Session session, PaneTypesetter typesetter) {
        super("Derivation");
        this.session = session;
        view = new ProofView(session, typesetter);
        caption = new Sentence(typesetter, Ink.MUTED);
        SegmentedButton kinds = new SegmentedButton(
                button(Rule.Kind.ACTION, "Action"),
                button(Rule.Kind.TIME, "Time"),
                button(Rule.Kind.ENVIRONMENT, "Environment"));
        kinds.getStyleClass().add("mode-switch");
        kinds.setMinWidth(Region.USE_PREF_SIZE);
        Button export = Controls.button(Feather.DOWNLOAD, "Export as LaTeX", this::export);
        HBox bar = new HBox(kinds, caption, Controls.spacer(), export);
        bar.getStyleClass().addAll("run-line", "proof-bar");
        BorderPane pane = new BorderPane(view, bar, null, null, null);
        setView(new RunContent(session, pane));
        session.watch(pane, true, this::follow);
    }

    private ToggleButton button(Rule.Kind own, String text) {
        ToggleButton button = new ToggleButton(text);
        buttons.put(own, button);
        button.setOnAction(event -> {
            kind = own;
            follow(session.frame());
        });
        return button;
    }

    private void follow(@Nullable Frame frame) {
        if (frame != null) {
            Rule.Kind shown = kindAt(frame);
            buttons.forEach((own, button) -> button.setSelected(own == shown));
            latest.latest(() -> proof(frame, shown), this::show);
        }
    }

    /** At each new moment, the kind of transition that led to it. */
    private Rule.Kind kindAt(Frame frame) {
        if (moment == null || !moment.coincides(frame.moment())) {
            moment = frame.moment();
            kind = switch (moment.kind()) {
                case ACTION -> Rule.Kind.ACTION;
                case DELAY -> Rule.Kind.TIME;
                case START, CHOICE -> Rule.Kind.ENVIRONMENT;
            };
        }
        return kind;
    }

    private static Proof proof(Frame frame, Rule.Kind kind) {
        Moment moment = frame.moment();
        Successor step = moment.step();
        if (step == null) {
            return new Proof(null, "The model has no initial state.");
        }
        try {
            return switch (kind) {
                case ACTION ->
                    step.move().isStart()
                            ? new Proof(null, "No action has been taken yet.")
                            : new Proof(
                                    Derivations.of(step),
                                    "The action " + Phrases.title(step) + " at time "
                                            + Phrases.number(step.after().time().time()));
                case TIME -> delay(frame);
                case ENVIRONMENT ->
                    moment.kind() == Moment.Kind.START
                            ? new Proof(
                                    Derivations.of(step),
                                    "The start of the run. The label says whether the model terminates.")
                            : new Proof(
                                    Derivations.environment(moment.state()), "Whether the model is terminating now");
            };
        } catch (ModelFault fault) {
            return new Proof(null, Phrases.sentence(fault.getMessage()));
        }
    }

    private static Proof delay(Frame frame) {
        Moment moment = frame.moment();
        Obstacle obstacle = frame.situation().obstacle();
        if (moment.kind() == Moment.Kind.DELAY) {
            return new Proof(
                    Derivations.time(moment.state()),
                    "The delay from " + Phrases.number(moment.since().time()) + " to " + Phrases.number(moment.time()));
        }
        return obstacle == null
                ? new Proof(Derivations.time(moment.state()), "The coming delay")
                : new Proof(null, "Time cannot pass: " + obstacle.sentence());
    }

    private void show(Proof proof) {
        caption.setText(proof.caption);
        view.show(proof.derivation);
    }

    /** Saves the proof that the tab shows, or would show. */
    public void export() {
        RunExport.ask(
                session,
                "Export derivation",
                frame -> {
                    Rule.Kind shown = kindAt(frame);
                    return file -> write(proof(frame, shown), file);
                },
                new FileChooser.ExtensionFilter("LaTeX", "*.tex"));
    }

    private static void write(Proof proof, Path file) throws IOException {
        if (proof.derivation == null) {
            throw new IOException("There is no derivation. " + Remark.sentence(proof.caption));
        }
        AtomicFile.write(file, ProofLatex.document(proof.derivation).getBytes(StandardCharsets.UTF_8));
    }
}
