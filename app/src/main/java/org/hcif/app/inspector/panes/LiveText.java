package org.hcif.app.inspector.panes;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.hcif.app.document.Document;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.jspecify.annotations.Nullable;

/** Sends a field's text to the model at every keystroke. One visit to the field is one undo step, which Escape takes back. */
final class LiveText {
    private record Burst(LiveText field, Element element) {}

    private final Document document;
    private final Attribute<String> attribute;
    private final Consumer<String> display;
    private @Nullable Element element;
    private String shown = "";
    private boolean displaying;
    private boolean typing;

    LiveText(
            Row row,
            Attribute<String> attribute,
            Node field,
            ObservableValue<String> text,
            Consumer<String> display,
            Runnable finished) {
        this.document = row.document;
        this.attribute = attribute;
        this.display = display;
        text.addListener((property, was, is) -> typed(row.getName(), is));
        field.focusWithinProperty().addListener((property, was, is) -> document.endTyping());
        field.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                document.cancelTyping();
                finished.run();
            }
        });
    }

    /** @return whether the element is another than before */
    boolean show(Model model, Element next) {
        boolean other = !next.equals(element);
        String text = attribute.read(model, next);
        element = next;
        if (!typing && (other || !text.equals(shown))) {
            displaying = true;
            display.accept(text);
            displaying = false;
        }
        shown = text;
        return other;
    }

    private void typed(String name, String text) {
        Element subject = element;
        if (!displaying && subject != null) {
            typing = true;
            try {
                document.type(
                        "Change " + name, new Burst(this, subject), model -> attribute.write(model, subject, text));
            } finally {
                typing = false;
            }
        }
    }
}
