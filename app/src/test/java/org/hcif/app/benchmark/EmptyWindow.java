package org.hcif.app.benchmark;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The least that JavaFX needs to show a window of our size: what {@link StartupBenchmark} compares with. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] args) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            // A colour that tells the first frame from a window that has not been painted yet.
            stage.setScene(new Scene(new Pane(), Color.LIGHTBLUE));
            // As a minimum too, because GTK would otherwise shrink the window before its first frame.
            stage.setMinWidth(1440);
            stage.setMinHeight(880);
            stage.setWidth(1440);
            stage.setHeight(880);
            stage.show();
        });
    }
}
