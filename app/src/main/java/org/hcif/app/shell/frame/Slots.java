package org.hcif.app.shell.frame;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Swaps the contents of panes. */
public final class Slots {
    private Slots() {}

    /** Sets the pane's children to both lists, unless it has them already: a node that is added again loses the focus. */
    public static void fill(Pane pane, List<Node> first, List<Node> then) {
        List<Node> nodes = Stream.concat(first.stream(), then.stream()).toList();
        if (!pane.getChildren().equals(nodes)) {
            pane.getChildren().setAll(nodes);
        }
    }
}
