package org.hcif.app.inspector.panes;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import org.hcif.app.inspector.fix.Declaring;
import org.hcif.app.workbench.Controls;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/** The cells of the variables table. They edit the document, and the table then follows it. */
final class VariableCells {
    private VariableCells() {}

    /** Unlike the toolkit's text cell, it keeps what was typed when the user clicks elsewhere. */
    static final class Text extends TableCell<Variable, String> {
        private static final PseudoClass DEFAULT = PseudoClass.getPseudoClass("default-value");

        private static final int FITS_ANY_COLUMN = 5;

        private final DraftField field;
        private final BiConsumer<Integer, String> commit;

        Text(Consumer<String> refusals, BiConsumer<Integer, String> commit) {
            this.commit = commit;
            setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            setEllipsisString("…");
            field = new DraftField(refusals);
            field.setOnFinished(() -> {
                getTableView().requestFocus();
                cancelEdit();
            });
            field.focusedProperty().addListener((property, was, focused) -> {
                if (!focused) {
                    cancelEdit();
                }
            });
        }

        @Override
        public void startEdit() {
            super.startEdit();
            if (isEditing()) {
                int index = getIndex();
                field.show(new Object(), getItem(), text -> commit.accept(index, text));
                field.setAccessibleText(getTableColumn().getText());
                setText(null);
                setGraphic(field);
                // A new field takes no keys until it is styled.
                applyCss();
                field.requestFocus();
                field.selectAll();
            }
        }

        @Override
        public void cancelEdit() {
            super.cancelEdit();
            display();
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            if (!isEditing()) {
                display();
            }
        }

        private void display() {
            String text = getItem();
            boolean blank = text != null && text.isBlank();
            setGraphic(null);
            setText(blank ? "auto" : text);
            String whole = blank ? Forms.NO_VALUE : text;
            setTooltip(whole != null && whole.length() > FITS_ANY_COLUMN ? Controls.tooltip(whole) : null);
            pseudoClassStateChanged(DEFAULT, blank);
        }
    }

    /** Opens a menu, which needs no more room than its text. */
    static final class Choice<T extends Enum<T>> extends TableCell<Variable, T> {
        private final ContextMenu menu = new ContextMenu();

        Choice(List<T> values, BiConsumer<Integer, T> commit) {
            values.forEach(value ->
                    menu.getItems().add(Controls.item(Declaring.word(value), () -> commit.accept(getIndex(), value))));
            menu.setOnHidden(event -> cancelEdit());
        }

        @Override
        public void startEdit() {
            super.startEdit();
            if (isEditing()) {
                menu.show(this, Side.BOTTOM, 0, 0);
            }
        }

        @Override
        protected void updateItem(@Nullable T value, boolean empty) {
            super.updateItem(value, empty);
            setText(value == null ? null : Declaring.word(value));
        }
    }
}
