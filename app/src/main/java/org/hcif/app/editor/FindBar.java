package org.hcif.app.editor;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.document.edit.Elements;
import org.hcif.app.document.edit.Fields;
import org.hcif.app.document.edit.Tree;
import org.hcif.app.editor.session.Editor;
import org.hcif.app.workbench.Controls;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.kordamp.ikonli.feather.Feather;

/** Goes through the elements that have some text in a name, a predicate or a note, in any letter case. */
final class FindBar extends HBox {
    private final Editor editor;
    private final TextField query = new TextField();
    private final Label count = new Label();

    FindBar(Editor editor) {
        this.editor = editor;
        getStyleClass().add("canvas-bar");
        query.setPromptText("Find a name, a predicate or a note");
        query.setAccessibleText("Find");
        query.setPrefColumnCount(20);
        query.textProperty().addListener((property, before, after) -> go(0));
        query.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        getChildren()
                .addAll(
                        query,
                        Controls.button(Feather.CHEVRON_UP, "Previous match", () -> go(-1)),
                        Controls.button(Feather.CHEVRON_DOWN, "Next match", () -> go(1)),
                        count,
                        Controls.spacer(),
                        Controls.button(Feather.X, "Close find", this::close));
        Controls.setShown(this, false);
    }

    void open() {
        Controls.setShown(this, true);
        query.requestFocus();
        query.selectAll();
    }

    private void close() {
        editor.canvas().requestFocus();
        Controls.setShown(this, false);
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case ENTER -> go(event.isShiftDown() ? -1 : 1);
            case ESCAPE -> close();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void go(int by) {
        List<Element> matches = matches(editor.model(), query.getText());
        if (matches.isEmpty()) {
            count.setText(query.getText().isBlank() ? "" : "No match");
            return;
        }
        int at = editor.single(Element.class).map(matches::indexOf).orElse(-1);
        int next = at < 0 ? 0 : Math.floorMod(at + by, matches.size());
        count.setText((next + 1) + " of " + matches.size());
        Element match = matches.get(next);
        editor.bench().reveal(match);
        // Focus shows what a fold hides, and unlike unfolding leaves the document as it is.
        DiagramCanvas canvas = editor.canvas();
        if (!canvas.diagram().visible(match).equals(match)) {
            canvas.setFocus(Elements.home(match));
        }
    }

    private static List<Element> matches(Model model, String wanted) {
        String key = key(wanted);
        return Tree.elements(model).stream()
                .filter(element -> !key.isEmpty()
                        && Fields.of(model, element).stream()
                                .filter(field -> field != Field.FROM && field != Field.TO)
                                .anyMatch(field ->
                                        key(Fields.get(model, element, field)).contains(key)))
                .toList();
    }

    /** Spaces are ignored, since the drawing does not show them as typed. */
    private static String key(String text) {
        return text.toLowerCase(Locale.ROOT).replace(" ", "");
    }
}
