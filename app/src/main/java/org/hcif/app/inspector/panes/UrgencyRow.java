package org.hcif.app.inspector.panes;

import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.hcif.app.document.Document;
import org.hcif.app.document.edit.Actions;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.EdgeRef;
import org.hcif.core.model.Model;

/** Whether an edge's action is urgent, which it then is on every edge. */
final class UrgencyRow extends Row {
    private final CheckBox box = new CheckBox();

    UrgencyRow(Document document) {
        super(document, "urgent", "Time cannot pass while an urgent action is enabled, on any edge.");
        box.setAccessibleText(getName());
        box.getStyleClass().add("flag");
        box.setOnAction(event -> document.edit(
                "Change urgency", model -> Actions.setUrgent(model, action(model, element()), box.isSelected())));
    }

    @Override
    void show(Model model, Element shown) {
        String action = action(model, shown);
        box.setSelected(model.urgent().contains(action));
        box.setDisable(action.equals(Edge.TAU) && !box.isSelected());
    }

    @Override
    public Node getEditor() {
        return box;
    }

    private static String action(Model model, Element edge) {
        return ((EdgeRef) edge).in(model).label();
    }
}
