package org.hcif.app.shell.menus;

import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import org.hcif.app.shell.documents.Documents;

/** Further shortcuts for commands, such as Ctrl+Y for Redo or the numeric keypad for zooming. A menu item has only one. */
public final class KeyAliases {
    private KeyAliases() {}

    public static void install(Scene scene, WindowCommands commands, Documents documents) {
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
