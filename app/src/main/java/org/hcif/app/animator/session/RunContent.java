package org.hcif.app.animator.session;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.hcif.app.inspector.Remark;
import org.hcif.app.workbench.Controls;

/** The content of a bottom tab, or while there is no run, the reason for that. */
public final class RunContent extends StackPane {
    public RunContent(Session session, Node content) {
        Label reason = Controls.paragraph("", "run-note");
        reason.textProperty().bind(session.absenceProperty().map(Remark::sentence));
        reason.visibleProperty().bind(session.frameProperty().isNull());
        content.visibleProperty().bind(session.frameProperty().isNotNull());
        getChildren().addAll(content, reason);
        getStyleClass().add("run-content");
        setMinSize(0, 0);
    }
}
