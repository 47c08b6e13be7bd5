package org.hcif.app.shell.frame;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hcif.app.workbench.Controls;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Banners for what the user should know but need not answer at once. There is one at most for each topic. */
public final class Notices extends VBox {
    private final Map<String, Node> byTopic = new HashMap<>();

    /** Any choice also dismisses the banner. */
    public void show(String topic, String text, Choice... choices) {
        dismiss(topic);
        Label message = Controls.paragraph(text, "notice-text");
        message.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(message, Priority.ALWAYS);
        HBox banner = new HBox(new FontIcon(Feather.ALERT_TRIANGLE), message);
        for (Choice choice : choices) {
            Button button = Controls.button(choice.text(), () -> {
                dismiss(topic);
                choice.action().run();
            });
            button.getStyleClass().add(Styles.SMALL);
            button.setMinWidth(USE_PREF_SIZE);
            banner.getChildren().add(button);
        }
        banner.getChildren().add(Controls.button(Feather.X, "Dismiss", () -> dismiss(topic)));
        banner.getStyleClass().add("notice");
        byTopic.put(topic, banner);
        getChildren().add(banner);
    }

    public void dismiss(String topic) {
        getChildren().remove(byTopic.remove(topic));
    }
}
