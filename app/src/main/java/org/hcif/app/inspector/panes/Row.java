package org.hcif.app.inspector.panes;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;
import org.hcif.app.document.Document;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;

/**
 * One line of the inspector: an item of a property sheet, and its own editor. The value of both is the element on show,
 * so a form is built once and then pointed at one element after another.
 */
abstract class Row implements PropertySheet.Item, PropertyEditor<Object> {
    final Document document;
    private final String name;
    private final String description;
    private Element element = new Element.ModelRef();

    Row(Document document, String name, String description) {
        this.document = document;
        this.name = name;
        this.description = description;
    }

    /** Brings the editor into line with the element, making no edit. */
    abstract void show(Model model, Element shown);

    /** Puts the caret into the editor. */
    void focus(Span span) {
        getEditor().requestFocus();
    }

    final Element element() {
        return element;
    }

    @Override
    public final Object getValue() {
        return element;
    }

    @Override
    public final void setValue(Object value) {
        element = (Element) value;
    }

    @Override
    public final Class<?> getType() {
        return Element.class;
    }

    @Override
    public final String getCategory() {
        return "";
    }

    @Override
    public final String getName() {
        return name;
    }

    @Override
    public final String getDescription() {
        return description;
    }

    @Override
    public final Optional<ObservableValue<?>> getObservableValue() {
        return Optional.empty();
    }
}
