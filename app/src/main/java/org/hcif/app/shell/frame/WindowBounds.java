package org.hcif.app.shell.frame;

import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.hcif.app.shell.storage.Settings;

/** Remembers the window's place and size, and keeps it on a screen that is still there. */
public final class WindowBounds {
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 520;

    private WindowBounds() {}

    /**
     * Places a stage that is not yet showing. The first time, a small screen is filled.
     *
     * @return what to run once the window is up: until then it cannot be made smaller
     */
    public static Runnable restore(Stage stage, Settings settings) {
        Rectangle2D primary = Screen.getPrimary().getVisualBounds();
        double width = Math.max(LEAST_WIDTH, settings.number("window.width", 1440));
        double height = Math.max(LEAST_HEIGHT, settings.number("window.height", 880));
        double x = settings.number("window.x", primary.getMinX() + (primary.getWidth() - width) / 2);
        double y = settings.number("window.y", primary.getMinY() + (primary.getHeight() - height) / 2);
        Rectangle2D screen = Screen.getScreensForRectangle(x + width / 2, y + height / 2, 1, 1).stream()
                .map(Screen::getVisualBounds)
                .findFirst()
                .orElse(primary);
        stage.setWidth(Math.min(width, screen.getWidth()));
        stage.setHeight(Math.min(height, screen.getHeight()));
        stage.setX(Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - stage.getWidth())));
        stage.setY(Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - stage.getHeight())));
        stage.setMaximized(settings.flag("window.maximized", width > screen.getWidth() || height > screen.getHeight()));
        Runnable letGo = GtkQuirks.hold(stage);
        return () -> {
            letGo.run();
            stage.setMinWidth(LEAST_WIDTH);
            stage.setMinHeight(LEAST_HEIGHT);
        };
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
