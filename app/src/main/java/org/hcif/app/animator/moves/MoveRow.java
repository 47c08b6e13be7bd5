package org.hcif.app.animator.moves;

import javafx.css.PseudoClass;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hcif.app.animator.session.HoverTarget;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.text.PaneTypesetter;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.animator.text.Sentence;
import org.hcif.app.diagram.paint.Ink;
import org.hcif.app.workbench.Controls;
import org.hcif.core.semantics.explain.Refusal;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A heading with a sentence below it. Pointing at it, or moving the focus to it, shows its subject in the other views. */
final class MoveRow extends VBox {
    private static final PseudoClass OFFERED = PseudoClass.getPseudoClass("offered");

    private final Session session;
    private final FontIcon icon = new FontIcon(Feather.PLAY);
    private final Label title = Controls.label("", "move-title");
    private final Label detail = Controls.label("", "move-detail");
    private final HBox heading = new HBox(icon, title, detail);
    private final Sentence sentence;
    private HoverTarget subject = HoverTarget.NOTHING;
    private @Nullable Runnable action;

    MoveRow(Session session, PaneTypesetter typesetter) {
        this.session = session;
        sentence = new Sentence(typesetter, Ink.TEXT);
        getStyleClass().add("move-row");
        heading.getStyleClass().add("move-heading");
        detail.setPrefWidth(0);
        detail.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(detail, Priority.ALWAYS);
        getChildren().addAll(heading, sentence);
        setFocusTraversable(true);
        hoverProperty().addListener((property, was, is) -> point(is));
        // Rows are reused, so after a click this one may show another move with no new mouse-entered event.
        setOnMouseMoved(event -> point(true));
        focusVisibleProperty().addListener((property, was, is) -> point(is));
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                fire();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                fire();
                event.consume();
            }
        });
    }

    /** @param onClick null for a row that only explains */
    void show(Ikon sign, String name, String more, String text, HoverTarget hovered, @Nullable Runnable onClick) {
        icon.setIconCode(sign);
        title.setText(name);
        detail.setText(more);
        Controls.setShown(heading, !name.isEmpty());
        sentence.setText(text);
        subject = hovered;
        action = onClick;
        pseudoClassStateChanged(OFFERED, onClick != null);
        setAccessibleRole(onClick != null ? AccessibleRole.BUTTON : AccessibleRole.TEXT);
        setAccessibleText((onClick != null ? "Take " : "") + (name + " " + more).strip());
        setAccessibleHelp(text.replace("`", ""));
    }

    void explain(String name, String more, Refusal refusal) {
        show(Feather.SLASH, name, more, Phrases.sentence(refusal.sentence()), HoverTarget.at(refusal), null);
    }

    void point(boolean on) {
        if (on || session.hovered.get().equals(subject)) {
            session.hovered.set(on ? subject : HoverTarget.NOTHING);
        }
    }

    private void fire() {
        if (action != null) {
            action.run();
        }
    }

    @Override
    public void executeAccessibleAction(AccessibleAction request, Object... parameters) {
        if (request == AccessibleAction.FIRE) {
            fire();
        } else {
            super.executeAccessibleAction(request, parameters);
        }
    }
}
