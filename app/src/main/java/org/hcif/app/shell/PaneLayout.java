package org.hcif.app.shell;

import java.util.List;
import java.util.Locale;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hcif.app.shell.frame.Dock;
import org.hcif.app.shell.frame.Slots;
import org.hcif.app.shell.frame.Themes;
import org.hcif.app.workbench.Mode;
import org.hcif.app.workbench.PaneSlot;

/** The canvas with the three panes around it. Each mode remembers its own sizes. */
final class PaneLayout {
    final Dock left;
    final Dock right;
    final Dock bottom;

    private final Services services;
    private final BorderPane root = new BorderPane();
    private final VBox above = new VBox();
    private final StackPane drawing = new StackPane();
    private final SplitPane sideBySide = new SplitPane(drawing);

    PaneLayout(Services services) {
        this.services = services;
        drawing.setMinSize(0, 0);
        left = new Dock(new BorderPane(sideBySide, above, null, null, null), Side.LEFT, services.settings);
        right = new Dock(left, Side.RIGHT, services.settings);
        bottom = new Dock(right, Side.BOTTOM, services.settings);
        root.setCenter(bottom);
        services.look.subscribe(look -> List.of(left, right, bottom).forEach(dock -> dock.setEm(Themes.em(look))));
    }

    Node root() {
        return root;
    }

    void show(OpenDocument document) {
        Mode mode = document.mode().get();
        DocumentParts parts = document.parts();
        boolean presenting = services.presenting.get();
        // Two diagrams need the width, so the side panes start folded, but for the moves of a run.
        Node beside = document.beside().get();
        boolean alone = beside == null;
        String key =
                "pane." + (presenting ? "presentation" : mode.name().toLowerCase(Locale.ROOT)) + (alone ? "" : ".two");
        root.setTop(document.notices);
        Slots.fill(above, parts.panes(PaneSlot.ABOVE, mode), List.of());
        Slots.fill(drawing, List.of(document.canvas()), parts.panes(PaneSlot.OVERLAY, mode));
        left.show(presenting ? List.of() : parts.panes(PaneSlot.LEFT, mode), key + ".left", 20, alone);
        right.show(
                presenting ? List.of() : parts.panes(PaneSlot.RIGHT, mode),
                key + ".right",
                23,
                alone || mode == Mode.RUN);
        boolean enlarged = document.bottomEnlarged().get();
        // The list of problems needs little room, but a chart or a graph needs as much as it does in a run.
        boolean tall = mode == Mode.RUN || !parts.problemsInFront().getValue();
        String size = enlarged ? ".enlarged" : tall && mode == Mode.EDIT ? ".views" : ".bottom";
        double height = tall ? 21 : alone ? 9.5 : 14;
        bottom.show(List.of(parts.tabs()), key + size, enlarged ? Dock.AS_LARGE_AS_CAN_BE : height, true);
        List<Node> views = beside == null ? List.of(drawing) : List.of(drawing, beside);
        if (!sideBySide.getItems().equals(views)) {
            sideBySide.getItems().setAll(views);
        }
    }

    /** Lets go of the last document's nodes. */
    void clear() {
        root.setTop(null);
        Slots.fill(above, List.of(), List.of());
        Slots.fill(drawing, List.of(), List.of());
        sideBySide.getItems().setAll(drawing);
        List.of(left, right, bottom).forEach(Dock::clear);
    }
}
