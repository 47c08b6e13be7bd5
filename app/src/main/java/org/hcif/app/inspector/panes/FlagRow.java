package org.hcif.app.inspector.panes;

import java.util.function.BiPredicate;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.hcif.app.document.Document;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;

/** A box to tick. */
final class FlagRow extends Row {
    private final Attribute<Boolean> attribute;
    private final CheckBox box = new CheckBox();
    private BiPredicate<Model, Element> applies = (model, element) -> true;

    FlagRow(Document document, String name, String description, Attribute<Boolean> attribute) {
        super(document, name, description);
        this.attribute = attribute;
        box.setAccessibleText(name);
        box.getStyleClass().add("flag");
        box.setOnAction(
                event -> document.edit("Change " + name, model -> attribute.write(model, element(), box.isSelected())));
    }

    /** Disables an unticked box for the elements that fail the test. */
    FlagRow onlyIf(BiPredicate<Model, Element> test) {
        applies = test;
        return this;
    }

    @Override
    void show(Model model, Element shown) {
        box.setSelected(attribute.read(model, shown));
        box.setDisable(!box.isSelected() && !applies.test(model, shown));
    }

    @Override
    Node editor() {
        return box;
    }
}
