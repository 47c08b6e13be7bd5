package org.hcif.app.editor;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import org.hcif.app.canvas.DiagramCanvas;
import org.hcif.app.document.edit.Elements;
import org.hcif.app.document.edit.Parts;
import org.hcif.app.workbench.Controls;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Element.LocationRef;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;

/** The way from the whole model down to the substructure in focus. It is hidden while all is shown. */
final class Breadcrumb extends FlowPane {
    private final DiagramCanvas canvas;
    private List<String> shown = List.of();

    Breadcrumb(DiagramCanvas canvas) {
        this.canvas = canvas;
        getStyleClass().addAll("canvas-bar", "breadcrumb");
        setAccessibleText("Breadcrumb");
        canvas.diagramProperty().addListener((property, before, after) -> update());
        update();
    }

    private void update() {
        Model model = canvas.diagram().model();
        List<Path> way = new ArrayList<>(List.of(canvas.diagram().focus()));
        while (way.get(0).length() > 0) {
            way.add(0, way.get(0).parent());
        }
        List<String> titles = way.stream().map(path -> title(model, path)).toList();
        if (titles.equals(shown)) {
            return;
        }
        shown = titles;
        Controls.setShown(this, way.size() > 1);
        getChildren().clear();
        for (int level = 0; level < way.size() - 1; level++) {
            getChildren().addAll(link(titles.get(level), way.size() - 1 - level), Controls.label("›"));
        }
        getChildren().add(Controls.label(titles.get(way.size() - 1), "here"));
    }

    private Hyperlink link(String title, int levelsUp) {
        Hyperlink link = new Hyperlink(title);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> {
            Path path = canvas.diagram().focus();
            for (int i = 0; i < levelsUp; i++) {
                path = path.parent();
            }
            canvas.requestFocus();
            canvas.setFocus(path);
        });
        return link;
    }

    private static String title(Model model, Path path) {
        LocationRef owner = Elements.owner(model, path);
        if (owner != null && !Parts.isPart(model, path)) {
            return owner.in(model).name();
        }
        return model.findAutomaton(path).map(Automaton::name).orElse(path.length() == 0 ? "Whole model" : "∥");
    }
}
