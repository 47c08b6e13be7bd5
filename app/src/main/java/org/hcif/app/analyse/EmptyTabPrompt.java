package org.hcif.app.analyse;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.hcif.app.workbench.Controls;

/** What a tab shows before its analysis has run: a line on what it is for, and the button that starts it. */
final class EmptyTabPrompt extends VBox {
    private final Label text = Controls.paragraph("", "analysis-hint");

    EmptyTabPrompt(String action, Runnable start) {
        getChildren().addAll(text, Controls.button(action, start));
        getStyleClass().add("analysis-invitation");
    }

    EmptyTabPrompt saying(String line) {
        text.setText(line);
        return this;
    }

    /** The column at the left of a tab that has a result. */
    static Node sidebar(Node... content) {
        VBox column = new VBox(content);
        column.getStyleClass().add("analysis-summary");
        ScrollPane sidebar = new ScrollPane(column);
        sidebar.setFitToWidth(true);
        sidebar.getStyleClass().add("analysis-sidebar");
        return sidebar;
    }
}
