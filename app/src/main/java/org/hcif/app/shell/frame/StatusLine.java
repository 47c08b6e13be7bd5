package org.hcif.app.shell.frame;

import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.concurrent.Task;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.hcif.app.workbench.Controls;
import org.kordamp.ikonli.feather.Feather;

/** The status bar: a hint, or for a few seconds what has just happened, and the tasks that are taking a while. */
public final class StatusLine extends HBox {
    private final StringProperty hint = new SimpleStringProperty("");
    private final StringProperty news = new SimpleStringProperty("");
    private final PauseTransition newsTime = new PauseTransition(Duration.seconds(5));
    private final HBox tasks = new HBox();

    public StatusLine() {
        Label text = new Label();
        text.setId("status");
        text.textProperty().bind(Bindings.when(news.isEmpty()).then(hint).otherwise(news));
        newsTime.setOnFinished(event -> news.set(""));
        tasks.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(text, Controls.spacer(), tasks);
        getStyleClass().add("status-line");
    }

    public StringProperty hintProperty() {
        return hint;
    }

    public void announce(String text) {
        news.set(text);
        newsTime.playFromStart();
    }

    /** Shows a task's progress until it ends. A task that takes less than 300 ms never shows. */
    public void follow(Task<?> task, boolean cancellable) {
        PauseTransition patience = new PauseTransition(Duration.millis(300));
        patience.setOnFinished(event -> {
            if (!task.isDone()) {
                Node row = row(task, cancellable);
                tasks.getChildren().add(row);
                task.runningProperty().addListener(running -> {
                    if (!task.isRunning()) {
                        tasks.getChildren().remove(row);
                    }
                });
            }
        });
        patience.play();
    }

    private static Node row(Task<?> task, boolean cancellable) {
        Label title = new Label();
        title.textProperty().bind(Bindings.concat(task.titleProperty(), "… ", task.messageProperty()));
        ProgressBar progress = new ProgressBar();
        progress.progressProperty().bind(task.progressProperty());
        progress.accessibleTextProperty().bind(task.titleProperty());
        HBox row = new HBox(title, progress);
        if (cancellable) {
            row.getChildren().add(Controls.button(Feather.X, "Cancel", task::cancel));
        }
        row.getStyleClass().add("task");
        return row;
    }
}
