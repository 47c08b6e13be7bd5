package org.hcif.app.editor.command;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.hcif.app.document.edit.Elements;
import org.hcif.app.document.edit.Geometry;
import org.hcif.app.document.edit.Tree;
import org.hcif.app.editor.session.Editor;
import org.hcif.core.model.Element;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;

/** Commands that choose how much of the drawing is shown. */
final class ViewCommands {
    final Command fold;
    final Command foldAll;
    final Command unfoldAll;
    final Command focus;
    final Command leaveFocus;
    final Command grid;

    private final Editor editor;

    ViewCommands(Editor editor, CommandSet set) {
        this.editor = editor;
        BooleanSupplier folded =
                () -> parents(editor.selection()).stream().allMatch(l -> Geometry.isFolded(l.in(editor.model())));
        fold = set.add(
                        "Fold",
                        "F",
                        () -> !parents(editor.selection()).isEmpty(),
                        () -> fold(editor.selection(), !folded.getAsBoolean()))
                .tickedWhen(folded);
        foldAll = set.add("Fold all", "Shift+F", () -> fold(Tree.elements(editor.model()), true));
        unfoldAll = set.add("Unfold all", "Shift+U", () -> fold(Tree.elements(editor.model()), false));
        focus = set.add(
                "Focus on substructure",
                "Shortcut+E",
                () -> !editor.subject().equals(editor.diagram().focus()),
                this::focus);
        leaveFocus = set.add(
                "Focus on the level above",
                "Shortcut+Shift+E",
                () -> editor.diagram().focus().length() > 0,
                this::leaveFocus);
        grid = set.add(
                        "Grid",
                        "G",
                        () -> editor.gridProperty().set(!editor.gridProperty().get()))
                .tickedWhen(editor.gridProperty()::get);
    }

    private List<LocationRef> parents(List<Element> elements) {
        return Elements.only(LocationRef.class, elements).stream()
                .filter(location -> location.in(editor.model()).sub() != null)
                .toList();
    }

    private void fold(List<Element> elements, boolean folded) {
        editor.change(folded ? "Fold" : "Unfold", model -> {
            Model result = model;
            for (LocationRef parent : parents(elements)) {
                result = Geometry.fold(result, parent, folded);
            }
            return result;
        });
    }

    private void focus() {
        editor.canvas().setFocus(editor.subject());
        editor.document()
                .select(editor.selection().stream()
                        .filter(element -> !editor.diagram().isOutsideFocus(element))
                        .toList());
    }

    private void leaveFocus() {
        Path inner = editor.diagram().focus();
        editor.canvas().setFocus(inner.parent());
        LocationRef owner = Elements.owner(editor.model(), inner);
        if (owner != null && owner.sub().equals(inner)) {
            editor.document().select(owner);
        }
    }
}
