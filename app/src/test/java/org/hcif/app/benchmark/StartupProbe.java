package org.hcif.app.benchmark;

import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.cli.Main;

/** The process that {@link StartupBenchmark} times. It prints its CPU time once its first useful frame is drawn. */
public final class StartupProbe {
    private static int framesWithContent;

    private StartupProbe() {}

    /** The argument is {@code empty} or {@code studio}. */
    public static void main(String[] args) {
        boolean empty = args[0].equals("empty");
        Window.getWindows().addListener((ListChangeListener<Window>)
                change -> watch(change.getList().get(0).getScene(), empty));
        if (empty) {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new Pane(), 1280, 680));
                stage.show();
            });
        } else {
            Main.main(new String[0]);
        }
    }

    /** The toolkit lets a pulse run ahead of one frame at most, so by the third the first is on screen. */
    private static void watch(Scene scene, boolean empty) {
        Rectangle marker = new Rectangle(1, 1);
        marker.setManaged(false);
        ((Pane) scene.getRoot()).getChildren().add(marker);
        scene.addPostLayoutPulseListener(() -> {
            if ((empty || showsDiagram(scene.getRoot())) && ++framesWithContent == 3) {
                System.out.println(ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toMillis());
                new Thread(() -> System.exit(0)).start();
            } else if (framesWithContent > 0) {
                // A change of no consequence, so that there is a next frame to wait for.
                marker.setX(framesWithContent);
                Platform.requestNextPulse();
            }
        });
        Platform.requestNextPulse();
    }

    private static boolean showsDiagram(Node node) {
        if (node instanceof DiagramCanvas canvas) {
            return canvas.getWidth() > 0;
        }
        return node instanceof Parent parent
                && parent.getChildrenUnmodifiable().stream().anyMatch(StartupProbe::showsDiagram);
    }
}
