package org.hcif.app.inspector;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.hcif.app.inspector.Completions.Candidate;
import org.hcif.app.workbench.Controls;

/**
 * The list of completions under the caret. Tab takes one. Enter does only after the user has picked one with the
 * arrows or asked for the list, so that typing a new name and Enter never turns it into an old one.
 */
final class CompletionList {
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");

    private final StyleClassedTextArea area;
    private final Popup popup = new Popup();
    private final VBox rows = new VBox();
    private Completions shown = Completions.NONE;
    private int picked = -1;

    CompletionList(StyleClassedTextArea area) {
        this.area = area;
        rows.getStyleClass().add("completions");
        popup.getContent().add(rows);
        popup.setHideOnEscape(false);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        area.caretPositionProperty().addListener((property, was, is) -> hide());
        area.focusedProperty().addListener((property, was, is) -> hide());
        area.sceneProperty().addListener((property, was, is) -> hide());
    }

    void show(Completions completions, boolean asked) {
        shown = completions;
        if (shown.candidates().isEmpty() || area.getScene() == null) {
            hide();
            return;
        }
        rows.getChildren().setAll(shown.candidates().stream().map(this::row).toList());
        pick(asked ? 0 : -1);
        Bounds field = area.localToScreen(area.getLayoutBounds());
        Bounds word = shown.start() < area.getLength()
                ? area.getCharacterBoundsOnScreen(shown.start(), shown.start() + 1)
                        .orElse(field)
                : field;
        popup.show(area, word.getMinX() - 12, word.getMaxY() + 2);
    }

    void hide() {
        popup.hide();
    }

    private Node row(Candidate candidate) {
        HBox row = new HBox(
                Controls.label(candidate.text()), Controls.spacer(), Controls.label(candidate.detail(), "detail"));
        row.getStyleClass().add("completion");
        row.setOnMouseClicked(event -> take(candidate));
        return row;
    }

    private void keyPressed(KeyEvent event) {
        if (!popup.isShowing() || event.isShiftDown() || event.isAltDown() || event.isShortcutDown()) {
            return;
        }
        List<Candidate> candidates = shown.candidates();
        KeyCode key = event.getCode();
        if (key == KeyCode.DOWN) {
            pick((picked + 1) % candidates.size());
        } else if (key == KeyCode.UP) {
            pick(picked <= 0 ? candidates.size() - 1 : picked - 1);
        } else if (key == KeyCode.TAB || (key == KeyCode.ENTER && picked >= 0)) {
            take(candidates.get(Math.max(picked, 0)));
        } else if (key == KeyCode.ESCAPE) {
            hide();
        } else {
            if (key == KeyCode.ENTER) {
                hide();
            }
            return;
        }
        event.consume();
    }

    private void pick(int index) {
        picked = index;
        for (int i = 0; i < rows.getChildren().size(); i++) {
            rows.getChildren().get(i).pseudoClassStateChanged(PICKED, i == index);
        }
    }

    private void take(Candidate candidate) {
        hide();
        area.replaceText(shown.start(), area.getCaretPosition(), candidate.text());
    }
}
