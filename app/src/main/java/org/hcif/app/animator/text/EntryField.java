package org.hcif.app.animator.text;

import java.text.ParseException;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.hcif.app.inspector.Remark;

/** A line of text that takes effect on Enter. Text that is refused stays, with the reason below it. */
public final class EntryField extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    /** Uses what was typed, or refuses it with a message for the user. */
    public interface Entry {
        void accept(String text) throws ParseException;
    }

    private final Entry entry;
    private final Tooltip reason = new Tooltip();
    private String settled = "";
    private boolean enteredByClick;

    public EntryField(String name, int columns, Entry entry) {
        this.entry = entry;
        setAccessibleText(name);
        setPrefColumnCount(columns);
        getStyleClass().add("entry-field");
        reason.setAutoHide(true);
        reason.setConsumeAutoHidingEvents(false);
        setOnAction(event -> enter());
        textProperty().addListener((property, was, is) -> refuse(""));
        // The click that enters the field selects its text, so that typing replaces the value.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> enteredByClick = !isFocused());
        setOnMouseClicked(event -> {
            if (enteredByClick && getSelectedText().isEmpty()) {
                selectAll();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                setText(settled);
            }
        });
    }

    /** For a field that shows a setting: leaving it enters what was typed, or puts the setting back if that is refused. */
    public EntryField enteringOnLeave() {
        focusedProperty().addListener((property, was, is) -> {
            if (!is && !getText().equals(settled) && !enter()) {
                setText(settled);
            }
        });
        return this;
    }

    /** Shows a value, unless the user is typing another. */
    public void settle(String text) {
        if (!isFocused() || getText().equals(settled)) {
            setText(text);
        }
        settled = text;
    }

    /** Whether the text was accepted. */
    public boolean enter() {
        String before = settled;
        try {
            settled = getText();
            entry.accept(getText());
            return true;
        } catch (ParseException refusal) {
            settled = before;
            refuse(String.valueOf(refusal.getMessage()));
            return false;
        }
    }

    private void refuse(String message) {
        pseudoClassStateChanged(DANGER, !message.isEmpty());
        Bounds bounds = localToScreen(getBoundsInLocal());
        if (message.isEmpty() || bounds == null) {
            reason.hide();
        } else {
            reason.setText(Remark.sentence(message));
            reason.show(this, bounds.getMinX(), bounds.getMaxY());
        }
    }
}
