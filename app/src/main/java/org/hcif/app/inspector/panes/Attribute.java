package org.hcif.app.inspector.panes;

import java.util.function.BiFunction;
import org.hcif.app.document.edit.Fields;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;

/** How to read and write one value of an element. */
record Attribute<T>(BiFunction<Model, Element, T> reader, Writer<T> writer) {
    interface Writer<T> {
        Model write(Model model, Element element, T value);
    }

    static Attribute<String> of(Field field) {
        return new Attribute<>(
                (model, element) -> Fields.get(model, element, field),
                (model, element, text) -> Fields.set(model, element, field, text));
    }

    T read(Model model, Element element) {
        return reader.apply(model, element);
    }

    Model write(Model model, Element element, T value) {
        return writer.write(model, element, value);
    }
}
