package org.hcif.app.editor;

import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.workbench.Workbench;

/**
 * Keeps two kinds of key from the menu bar. The menus show plain letters as accelerators, but one that is typed in a
 * table or a tree must not draw. And releasing Alt must not open a menu after it has served a drag or an arrow key.
 */
final class MenuKeyFilter {
    private final Workbench bench;
    private final Scene scene;
    private final EventHandler<KeyEvent> letters = this::stopLetters;
    private boolean altUsed;

    MenuKeyFilter(Workbench bench) {
        this.bench = bench;
        scene = bench.window().getScene();
        scene.addEventHandler(KeyEvent.KEY_PRESSED, letters);
        DiagramCanvas canvas = bench.canvas();
        canvas.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> altUsed |= event.isAltDown());
        canvas.addEventFilter(
                KeyEvent.KEY_PRESSED, event -> altUsed = event.isAltDown() && event.getCode() != KeyCode.ALT);
        canvas.addEventHandler(KeyEvent.KEY_RELEASED, event -> {
            if (altUsed && event.getCode() == KeyCode.ALT) {
                event.consume();
            }
        });
    }

    void close() {
        scene.removeEventHandler(KeyEvent.KEY_PRESSED, letters);
    }

    private void stopLetters(KeyEvent event) {
        boolean plain = !event.isAltDown() && !event.isControlDown() && !event.isMetaDown();
        if (plain
                && bench.showing().getValue()
                && (event.getCode().isLetterKey() || event.getCode().isDigitKey())) {
            event.consume();
        }
    }
}
