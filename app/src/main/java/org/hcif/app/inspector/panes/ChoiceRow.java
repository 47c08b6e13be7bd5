package org.hcif.app.inspector.panes;

import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.hcif.app.document.Document;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;

/** One of a few words. */
final class ChoiceRow extends Row {
    private final Attribute<String> attribute;
    private final BiFunction<Model, Element, List<String>> options;
    private final ComboBox<String> box = new ComboBox<>();
    private boolean showing;

    ChoiceRow(
            Document document,
            String name,
            String description,
            Attribute<String> attribute,
            BiFunction<Model, Element, List<String>> options) {
        super(document, name, description);
        this.attribute = attribute;
        this.options = options;
        box.setAccessibleText(name);
        box.setPrefWidth(0);
        box.valueProperty().addListener((property, was, choice) -> {
            if (!showing && choice != null) {
                document.edit("Change " + name, model -> attribute.write(model, element(), choice));
            }
        });
    }

    @Override
    void show(Model model, Element shown) {
        showing = true;
        List<String> choices = options.apply(model, shown);
        if (!box.getItems().equals(choices)) {
            box.getItems().setAll(choices);
        }
        box.setValue(attribute.read(model, shown));
        showing = false;
    }

    @Override
    public Node getEditor() {
        return box;
    }
}
