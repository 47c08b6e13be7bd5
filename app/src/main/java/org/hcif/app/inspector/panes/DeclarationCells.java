package org.hcif.app.inspector.panes;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableRow;
import org.hcif.app.inspector.fix.DeclarationEdits;
import org.hcif.app.workbench.Controls;
import org.hcif.core.model.Element;
import org.jspecify.annotations.Nullable;

/** The cells of the table of declarations. They edit the document, and the table then follows it. */
final class DeclarationCells {
    private DeclarationCells() {}

    /** Unlike the toolkit's text cell, it keeps what was typed when the user clicks elsewhere. */
    static final class Text extends TableCell<DeclarationLine, DeclarationLine> {
        private static final PseudoClass DEFAULT = PseudoClass.getPseudoClass("default-value");
        private static final int FITS_ANY_COLUMN = 5;

        private final DraftField field;
        private final boolean isName;
        private final BiConsumer<Element, String> commit;

        /** @param isName whether it shows the name, or else the value */
        Text(boolean isName, Consumer<String> refusals, BiConsumer<Element, String> commit) {
            this.isName = isName;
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
            DeclarationLine line = getItem();
            if (line == null || line.isHeading() || !(isName || hasValue(line))) {
                return;
            }
            super.startEdit();
            if (isEditing()) {
                field.show(
                        new Object(), isName ? line.name() : line.value(), text -> commit.accept(line.element(), text));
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
        protected void updateItem(@Nullable DeclarationLine line, boolean empty) {
            super.updateItem(line, empty);
            if (!isEditing()) {
                display();
            }
        }

        private static boolean hasValue(DeclarationLine line) {
            return DeclarationEdits.kind(line.element()) == Element.DeclarationRef.Kind.VARIABLE;
        }

        private void display() {
            DeclarationLine line = getItem();
            String text = line == null ? null : isName ? line.name() + line.suffix() : line.value();
            boolean blank =
                    line != null && !isName && hasValue(line) && line.value().isBlank();
            setGraphic(null);
            setText(blank ? "auto" : text);
            String whole = blank ? DeclarationForms.NO_VALUE : text;
            setTooltip(whole != null && whole.length() > FITS_ANY_COLUMN ? Controls.tooltip(whole) : null);
            pseudoClassStateChanged(DEFAULT, blank);
        }
    }

    /** Opens a menu, which needs no more room than its text. */
    static final class Choice extends TableCell<DeclarationLine, DeclarationLine> {
        private final ContextMenu menu = new ContextMenu();
        private final Function<DeclarationLine, String> text;
        private final Function<Element, List<String>> options;
        private final BiConsumer<Element, String> commit;

        Choice(
                Function<DeclarationLine, String> text,
                Function<Element, List<String>> options,
                BiConsumer<Element, String> commit) {
            this.text = text;
            this.options = options;
            this.commit = commit;
            menu.setOnHidden(event -> cancelEdit());
        }

        @Override
        public void startEdit() {
            DeclarationLine line = getItem();
            if (line == null || options.apply(line.element()).isEmpty()) {
                return;
            }
            super.startEdit();
            if (isEditing()) {
                menu.getItems()
                        .setAll(options.apply(line.element()).stream()
                                .map(word -> Controls.item(word, () -> commit.accept(line.element(), word)))
                                .toList());
                menu.show(this, Side.BOTTOM, 0, 0);
            }
        }

        @Override
        protected void updateItem(@Nullable DeclarationLine line, boolean empty) {
            super.updateItem(line, empty);
            setText(line == null ? null : text.apply(line));
        }
    }

    /** A line of the table. A heading runs across all its columns. */
    static final class Line extends TableRow<DeclarationLine> {
        private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");

        private final Label heading = Controls.label("", "scope-heading");

        Line() {
            heading.setMouseTransparent(true);
            heading.setManaged(false);
        }

        @Override
        protected void updateItem(@Nullable DeclarationLine line, boolean empty) {
            super.updateItem(line, empty);
            heading.setText(line == null ? "" : line.heading());
            pseudoClassStateChanged(HEADING, line != null && line.isHeading());
            requestLayout();
        }

        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            // The skin replaces the children whenever it makes its cells anew.
            if (!getChildren().contains(heading)) {
                getChildren().add(heading);
                heading.applyCss();
            }
            heading.resizeRelocate(0, 0, getWidth(), getHeight());
        }
    }
}
