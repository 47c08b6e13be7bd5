package org.hcif.app.shell.frame;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.Alert.AlertType;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextArea;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.hcif.app.inspector.Remark;
import org.hcif.app.workbench.Controls;

/** Modal questions and error messages. They return at once, and the answer's action runs later. */
public final class Dialogs {
    private static final int LIST_COLUMNS = 44;
    private static final int LIST_ROWS = 16;

    private final Window owner;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    public void error(String headline, String detail) {
        alert(AlertType.ERROR, headline, detail).show();
    }

    public void inform(String headline, String detail) {
        alert(AlertType.INFORMATION, headline, detail).show();
    }

    /** Shows any number of warnings, as text that scrolls and can be copied. */
    public void list(String headline, List<String> warnings) {
        TextArea text = new TextArea(
                String.join("\n\n", warnings.stream().map(Remark::sentence).toList()));
        text.setEditable(false);
        text.setWrapText(true);
        text.setFocusTraversable(false);
        text.setAccessibleText("Warnings");
        text.setPrefColumnCount(LIST_COLUMNS);
        text.setPrefRowCount(Math.min(
                LIST_ROWS,
                warnings.stream()
                        .mapToInt(line -> 3 + line.length() / LIST_COLUMNS)
                        .sum()));
        Alert alert = alert(AlertType.WARNING, headline, "");
        alert.getDialogPane().setContent(text);
        alert.setResizable(true);
        alert.show();
    }

    /** Enter takes the first choice, so it must be one that loses nothing. Cancel and Escape do nothing. */
    public void ask(String question, String detail, Choice safe, Choice other) {
        Alert alert = alert(AlertType.WARNING, question, detail);
        Map<ButtonType, Runnable> actions = new HashMap<>();
        actions.put(new ButtonType(safe.text(), ButtonData.YES), safe.action());
        actions.put(new ButtonType(other.text(), ButtonData.NO), other.action());
        actions.put(new ButtonType("Cancel", ButtonData.CANCEL_CLOSE), () -> {});
        alert.getButtonTypes().setAll(actions.keySet());
        // The next step may be another dialog, which must wait until this one has gone.
        alert.setOnHidden(event -> Platform.runLater(actions.getOrDefault(alert.getResult(), () -> {})));
        alert.show();
    }

    /** Waits for the answer. */
    public boolean confirm(String question, String detail, String yes) {
        Alert alert = alert(AlertType.WARNING, question, detail);
        ButtonType agreed = new ButtonType(yes, ButtonData.OTHER);
        alert.getButtonTypes().setAll(agreed, new ButtonType("Cancel", ButtonData.CANCEL_CLOSE));
        return alert.showAndWait().filter(agreed::equals).isPresent();
    }

    private Alert alert(AlertType type, String headline, String detail) {
        Alert alert = new Alert(type);
        alert.initOwner(owner);
        alert.initModality(Modality.WINDOW_MODAL);
        alert.setTitle(ProductInfo.NAME);
        alert.setHeaderText(headline);
        alert.getDialogPane().setContent(Controls.paragraph(detail, "dialog-detail"));
        return alert;
    }
}
