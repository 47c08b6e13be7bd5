package org.hcif.app.shell;

import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;

/** Second keys for commands whose menu entry can show only one: other platforms' habits, and other keyboards' signs. */
final class KeyAliases {
    private KeyAliases() {}

    static void install(Scene scene, Commands commands, Documents documents) {
        bind(scene, commands.redo, "Shortcut+Y");
        bind(scene, commands.zoomIn, "Shortcut+Plus", "Shortcut+Add", "Shortcut+Shift+Equals");
        bind(scene, commands.zoomOut, "Shortcut+Subtract");
        bind(scene, commands.actualSize, "Shortcut+Numpad 0");
        bind(scene, () -> documents.showNeighbour(1), "Ctrl+Tab");
        bind(scene, () -> documents.showNeighbour(-1), "Ctrl+Shift+Tab");
    }

    private static void bind(Scene scene, Runnable command, String... keys) {
        for (String key : keys) {
            scene.getAccelerators().put(KeyCombination.valueOf(key), command);
        }
    }
}
