package org.hcif.app.shell.frame;

import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.hcif.app.shell.storage.Settings;

/** Remembers the window's place, and keeps it on a screen that is still there. */
public final class WindowBounds {
    private static final double LEAST_WIDTH = 720;
    private static final double LEAST_HEIGHT = 480;

    private WindowBounds() {}

    public static void showAsRemembered(Stage stage, Settings settings) {
        Rectangle2D primary = Screen.getPrimary().getVisualBounds();
        double width = Math.max(LEAST_WIDTH, settings.number("window.width", 1440));
        double height = Math.max(LEAST_HEIGHT, settings.number("window.height", 900));
        double x = settings.number("window.x", primary.getMinX() + (primary.getWidth() - width) / 2);
        double y = settings.number("window.y", primary.getMinY() + (primary.getHeight() - height) / 2);
        Rectangle2D screen = Screen.getScreensForRectangle(x + width / 2, y + height / 2, 1, 1).stream()
                .map(Screen::getVisualBounds)
                .findFirst()
                .orElse(primary);
        width = Math.min(width, screen.getWidth());
        height = Math.min(height, screen.getHeight());
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setX(Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - width)));
        stage.setY(Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - height)));
        stage.setMaximized(settings.flag("window.maximized", false));
        stage.show();
        // Set any earlier, the least size replaces the wanted one on GTK.
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
    }

    public static void remember(Stage stage, Settings settings) {
        if (stage.isFullScreen() || stage.isIconified() || !stage.isShowing()) {
            return;
        }
        settings.put("window.maximized", stage.isMaximized());
        if (!stage.isMaximized()) {
            settings.put("window.x", Math.round(stage.getX()));
            settings.put("window.y", Math.round(stage.getY()));
            settings.put("window.width", Math.round(stage.getWidth()));
            settings.put("window.height", Math.round(stage.getHeight()));
        }
    }
}
