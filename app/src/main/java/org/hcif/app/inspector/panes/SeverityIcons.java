package org.hcif.app.inspector.panes;

import javafx.scene.Node;
import org.hcif.core.diagnostic.Diagnostic.Severity;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Errors and warnings differ in shape as well as in colour. */
final class SeverityIcons {
    private SeverityIcons() {}

    static Node of(Severity severity) {
        boolean error = severity == Severity.ERROR;
        FontIcon icon = new FontIcon(error ? Feather.X_OCTAGON : Feather.ALERT_TRIANGLE);
        icon.getStyleClass().add(error ? "error-icon" : "warning-icon");
        icon.setAccessibleText(error ? "Error" : "Warning");
        return icon;
    }
}
