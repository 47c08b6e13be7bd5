package org.hcif.app.inspector.panes;

import java.util.function.BiPredicate;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.hcif.app.document.Document;
import org.hcif.app.inspector.Remark;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;

/** A name or a number, which goes into the model when it is finished. */
final class TextRow extends Row {
    private final Attribute<String> attribute;
    private final Remark refusal = new Remark();
    private final DraftField field = new DraftField(refusal::refuse);
    private final VBox editor = new VBox(field, refusal);
    private BiPredicate<Model, Element> applies = (model, element) -> true;

    TextRow(Document document, String name, String description, Attribute<String> attribute, Runnable finished) {
        super(document, name, description);
        this.attribute = attribute;
        field.setAccessibleText(name);
        field.setOnFinished(finished);
    }

    /** What an empty field shows. */
    TextRow withPrompt(String blank) {
        field.setPromptText(blank);
        return this;
    }

    /** Disables the row for the elements that fail the test. */
    TextRow onlyIf(BiPredicate<Model, Element> test) {
        applies = test;
        return this;
    }

    @Override
    void show(Model model, Element shown) {
        if (!field.isFocused()) {
            refusal.clear();
        }
        editor.setDisable(!applies.test(model, shown));
        field.show(
                shown,
                attribute.read(model, shown),
                text -> document.edit("Change " + getName(), before -> attribute.write(before, shown, text)));
    }

    @Override
    void focus(Span span) {
        field.requestFocus();
        field.selectAll();
    }

    @Override
    Node editor() {
        return editor;
    }
}
