package org.hcif.app.shell.menus;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.hcif.app.animator.RunKeys;
import org.hcif.app.editor.GestureHelp;
import org.hcif.app.inspector.PredicateField;
import org.hcif.app.workbench.Controls;

/** Lists the keys and gestures. The keys are read from the menus, so the page is always current. */
final class ShortcutsPage {
    private final GridPane grid = new GridPane();

    private ShortcutsPage() {
        ColumnConstraints keys = new ColumnConstraints();
        keys.setPercentWidth(42);
        ColumnConstraints effects = new ColumnConstraints();
        effects.setPercentWidth(58);
        grid.getColumnConstraints().addAll(keys, effects);
    }

    static void show(Window owner, List<Menu> menus) {
        ShortcutsPage page = new ShortcutsPage();
        page.section("On the canvas", GestureHelp.ALL);
        page.section("On the canvas in run mode, and in a presentation", RunKeys.KEYS);
        page.section("In a predicate", PredicateField.KEYS);
        for (Menu menu : menus) {
            Map<String, String> keys = new LinkedHashMap<>();
            collect(menu, keys);
            page.section(menu.getText().replace("_", ""), List.copyOf(keys.entrySet()));
        }
        ScrollPane scroller = new ScrollPane(page.grid);
        scroller.setFitToWidth(true);
        scroller.setAccessibleText("Shortcuts");
        scroller.getStyleClass().add("shortcuts");
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setTitle("Shortcuts");
        stage.setScene(new Scene(scroller, Math.min(860, 0.8 * owner.getWidth()), 0.8 * owner.getHeight()));
        stage.getScene().getAccelerators().put(new KeyCodeCombination(KeyCode.ESCAPE), stage::close);
        stage.setX(owner.getX() + (owner.getWidth() - stage.getScene().getWidth()) / 2);
        stage.setY(owner.getY() + 0.08 * owner.getHeight());
        stage.show();
    }

    /** Collects the keys of an item and its submenus. One whose text varies, like Undo, has its name as user data. */
    private static void collect(MenuItem item, Map<String, String> keys) {
        if (item instanceof Menu menu) {
            menu.getItems().forEach(child -> collect(child, keys));
        } else if (item.getAccelerator() != null) {
            String name = item.getUserData() instanceof String plain ? plain : item.getText();
            keys.merge(item.getAccelerator().getDisplayText(), name.replace("…", ""), (a, b) -> a + "; " + b);
        }
    }

    private void section(String title, List<Map.Entry<String, String>> rows) {
        if (!rows.isEmpty()) {
            grid.add(Controls.label(title, "heading"), 0, grid.getRowCount(), 2, 1);
        }
        for (Map.Entry<String, String> row : rows) {
            grid.addRow(
                    grid.getRowCount(), Controls.paragraph(row.getKey(), "keys"), Controls.paragraph(row.getValue()));
        }
    }
}
