package org.hcif.app.editor.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyEvent;
import org.hcif.app.editor.session.Editor;

/** Makes the commands of one document, and keeps their states up to date. */
final class CommandSet {
    private final Editor editor;
    private final List<Command> commands = new ArrayList<>();

    CommandSet(Editor editor) {
        this.editor = editor;
        editor.document().modelProperty().addListener((property, before, after) -> refresh());
        editor.document().selectionProperty().addListener((property, before, after) -> refresh());
        editor.canvas().focusProperty().addListener((property, before, after) -> refresh());
        editor.gridProperty().addListener((property, before, after) -> refresh());
        editor.bench().mode().addListener((property, before, after) -> refresh());
    }

    /** A command that first puts any text that is being typed into the model. */
    Command add(String text, String keys, BooleanSupplier applies, Runnable action) {
        Command command = new Command(text, keys, applies, () -> {
            editor.text().finish();
            if (applies.getAsBoolean()) {
                editor.attempt(action);
            }
        });
        commands.add(command);
        return command;
    }

    Command add(String text, String keys, Runnable action) {
        return add(text, keys, () -> true, action);
    }

    void refresh() {
        commands.forEach(command -> command.refresh(editor.isEditing()));
    }

    /**
     * Runs the command that has these keys, and tells whether there is one. In run mode only the commands for both
     * modes respond.
     */
    boolean press(KeyEvent event) {
        return commands.stream()
                .filter(command -> command.matches(event) && (editor.isEditing() || !command.isDisabled()))
                .findFirst()
                .map(command -> {
                    command.run();
                    return true;
                })
                .orElse(false);
    }

    static Menu submenu(String title, List<MenuItem> items) {
        Menu menu = new Menu(title);
        menu.getItems().addAll(items);
        return menu;
    }
}
