package org.hcif.app.shell.frame;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.DialogPane;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Makes up for two faults of JavaFX 21 on Linux. Elsewhere their conditions never arise. */
final class GtkQuirks {
    private static final double GTK_DEFAULT_SIZE = 200;
    private static final long OPENING_NANOS = 10_000_000_000L;

    private GtkQuirks() {}

    /** Call this as a stage begins to show. */
    static void guard(Stage stage) {
        keepSize(stage);
        if (stage.getModality() != Modality.NONE) {
            Runnable restore = maximisedState(stage.getOwner());
            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> restore.run());
        }
    }

    /**
     * A modal dialog makes its owner unresizable, and some window managers then unmaximise it. Call this before the
     * dialog, and run the result after it.
     */
    static Runnable maximisedState(@Nullable Window owner) {
        return owner instanceof Stage stage && stage.isMaximized()
                ? () -> Platform.runLater(() -> stage.setMaximized(true))
                : () -> {};
    }

    /** A late event from GTK can shrink a new window to GTK's default size (JDK-8316423). */
    private static void keepSize(Stage stage) {
        long shown = System.nanoTime();
        Scene scene = stage.getScene();
        if (scene.getRoot() instanceof DialogPane dialog) {
            // Otherwise the dialog would prefer the size to which it was shrunk.
            stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
                if (stage.isResizable()) {
                    dialog.setPrefSize(scene.getWidth(), scene.getHeight());
                }
            });
        }
        scene.widthProperty().addListener((property, was, width) -> {
            if (width.doubleValue() == GTK_DEFAULT_SIZE && System.nanoTime() - shown < OPENING_NANOS) {
                Platform.runLater(() -> {
                    if (!stage.isMaximized()) {
                        stage.sizeToScene();
                    }
                });
            }
        });
    }
}
