package org.hcif.app.animator.moves;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Sentence;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.workbench.Controls;
import org.jspecify.annotations.Nullable;

/** Says where the random policy could not draw evenly: one place at a time, until the user dismisses it. */
final class WarningNote extends VBox {
    private final Set<String> dismissed;
    private final Sentence text;
    private final VBox box;
    private String shown = "";

    WarningNote(Session session, PaneTypesetter typesetter) {
        dismissed = session.preferences.dismissed;
        text = new Sentence(typesetter, Ink.TEXT);
        Button dismiss = new Button("Dismiss");
        dismiss.getStyleClass().add(Styles.SMALL);
        dismiss.setMinWidth(USE_PREF_SIZE);
        dismiss.setOnAction(event -> dismissed.add(shown));
        HBox line = new HBox(Controls.label("Not drawn evenly", "run-banner-heading"), Controls.spacer(), dismiss);
        line.getStyleClass().add("run-line");
        box = new VBox(line, text);
        box.getStyleClass().addAll("run-banner", "run-warning");
        getChildren().add(box);
        Controls.setShown(box, false);
        session.watch(this, false, this::show, session.preferences.dismissed.sizeProperty());
    }

    private void show(@Nullable Frame frame) {
        List<String> warnings = frame == null ? List.of() : frame.trace().warnings();
        shown = warnings.stream()
                .filter(warning -> !dismissed.contains(warning))
                .findFirst()
                .orElse("");
        text.setText(shown.isEmpty() ? "" : Phrases.sentence(shown));
        Controls.setShown(box, !shown.isEmpty());
    }
}
