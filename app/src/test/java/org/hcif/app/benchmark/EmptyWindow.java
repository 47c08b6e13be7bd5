package org.hcif.app.benchmark;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Background;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The least that JavaFX needs to show a window of our size: what {@link StartupBenchmark} compares with. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] args) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            Pane pane = new Pane();
            // Tells the first frame from a window that has not been painted yet. The scene's fill would show earlier.
            pane.setBackground(Background.fill(Color.LIGHTBLUE));
            stage.setScene(new Scene(pane));
            // As a minimum too, because GTK would otherwise shrink the window before its first frame.
            stage.setMinWidth(1440);
            stage.setMinHeight(880);
            stage.setWidth(1440);
            stage.setHeight(880);
            stage.show();
        });
    }
}
