package org.hcif.app.inspector.panes;

import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.hcif.app.document.Document;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;

/** Free text of several lines. */
final class ProseRow extends Row {
    private final TextArea area = new TextArea();
    private final LiveText live;

    ProseRow(Document document, String name, String description, Attribute<String> attribute, Runnable finished) {
        super(document, name, description);
        area.setWrapText(true);
        area.setPrefRowCount(4);
        area.setPrefColumnCount(1);
        area.setPromptText(description);
        area.setAccessibleText(name);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // Tab moves on, as in every other row: the form around the area does the moving.
            if (event.getCode() == KeyCode.TAB) {
                event.consume();
                area.getParent().fireEvent(event.copyFor(area.getParent(), area.getParent()));
            }
        });
        live = new LiveText(this, attribute, area, area.textProperty(), area::setText, finished);
    }

    @Override
    void show(Model model, Element shown) {
        live.show(model, shown);
    }

    @Override
    Node editor() {
        return area;
    }
}
