package org.hcif.app.shell.frame;

import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.hcif.app.shell.storage.Settings;

/** Remembers the window's place and its scene's size, and keeps it on a screen that is still there. */
public final class WindowBounds {
    private static final double LEAST_WIDTH = 860;
    private static final double LEAST_HEIGHT = 520;
    private static final double TITLE_BAR = 40;

    private WindowBounds() {}

    /** Gives the stage its scene. The first time, a small screen is filled. */
    public static void restore(Stage stage, Parent root, Settings settings) {
        Rectangle2D primary = Screen.getPrimary().getVisualBounds();
        double width = Math.max(LEAST_WIDTH, settings.number("window.width", 1440));
        double height = Math.max(LEAST_HEIGHT, settings.number("window.height", 860));
        double x = settings.number("window.x", primary.getMinX() + (primary.getWidth() - width) / 2);
        double y = settings.number("window.y", primary.getMinY() + (primary.getHeight() - height) / 2);
        Rectangle2D screen = Screen.getScreensForRectangle(x + width / 2, y + height / 2, 1, 1).stream()
                .map(Screen::getVisualBounds)
                .findFirst()
                .orElse(primary);
        boolean small = width > screen.getWidth() || height > screen.getHeight() - TITLE_BAR;
        width = Math.min(width, screen.getWidth());
        height = Math.min(height, screen.getHeight() - TITLE_BAR);
        stage.setScene(new Scene(root, width, height));
        stage.setX(Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - width)));
        stage.setY(Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - height - TITLE_BAR)));
        stage.setMaximized(settings.flag("window.maximized", small));
        stage.setOnShown(event -> {
            stage.setMinWidth(LEAST_WIDTH);
            stage.setMinHeight(LEAST_HEIGHT);
        });
    }

    public static void remember(Stage stage, Settings settings) {
        if (stage.isFullScreen() || stage.isIconified() || !stage.isShowing()) {
            return;
        }
        settings.put("window.maximized", stage.isMaximized());
        if (!stage.isMaximized()) {
            settings.put("window.x", Math.round(stage.getX()));
            settings.put("window.y", Math.round(stage.getY()));
            settings.put("window.width", Math.round(stage.getScene().getWidth()));
            settings.put("window.height", Math.round(stage.getScene().getHeight()));
        }
    }
}
