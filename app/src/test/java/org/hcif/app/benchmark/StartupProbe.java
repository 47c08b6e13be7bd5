package org.hcif.app.benchmark;

import java.util.function.Predicate;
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
import org.hcif.app.diagram.marks.Mark;

/** The process that {@link StartupBenchmark} times. It prints a line as each stage of its start reaches the screen. */
public final class StartupProbe {
    private StartupProbe() {}

    /** The argument is {@code empty} or {@code studio}. */
    public static void main(String[] args) {
        boolean empty = args[0].equals("empty");
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            Scene scene = change.getList().get(0).getScene();
            if (empty) {
                report(scene, "empty window", node -> true, true);
            } else {
                report(scene, "first example", node -> node instanceof DiagramCanvas, false);
                report(scene, "whole window", StartupProbe::isRunning, true);
            }
        });
        if (empty) {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new Pane()));
                // The size of ours. As a minimum, because GTK would otherwise shrink it before its first frame.
                stage.setMinWidth(1440);
                stage.setMinHeight(880);
                stage.setWidth(1440);
                stage.setHeight(880);
                stage.show();
            });
        } else {
            Main.main(new String[0]);
        }
    }

    /** The run has started, and has marked its active location. */
    private static boolean isRunning(Node node) {
        return node instanceof DiagramCanvas canvas
                && !canvas.marks().get(Mark.ACTIVE).isEmpty();
    }

    /** The toolkit lets a pulse run ahead of one frame at most, so by the third the first is on screen. */
    private static void report(Scene scene, String stage, Predicate<Node> sign, boolean last) {
        Rectangle marker = new Rectangle(1, 1);
        marker.setManaged(false);
        int[] frames = {0};
        scene.addPostLayoutPulseListener(() -> {
            if (frames[0] == 3 || !shows(scene.getRoot(), sign)) {
                return;
            } else if (++frames[0] == 1) {
                ((Pane) scene.getRoot()).getChildren().add(marker);
            }
            if (frames[0] < 3) {
                // A change of no consequence, so that there is a next frame to wait for.
                marker.setX(frames[0]);
                Platform.requestNextPulse();
            } else {
                System.out.println(stage);
                if (last) {
                    new Thread(() -> System.exit(0)).start();
                }
            }
        });
        Platform.requestNextPulse();
    }

    private static boolean shows(Node node, Predicate<Node> sign) {
        if (sign.test(node)) {
            return node.getLayoutBounds().getWidth() > 0;
        }
        return node instanceof Parent parent
                && parent.getChildrenUnmodifiable().stream().anyMatch(child -> shows(child, sign));
    }
}
