package org.hcif.app.animator.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.hcif.app.workbench.Controls;

/** A column of rows that are used again from frame to frame, so that one under the pointer stays where it is. */
public final class Rows<R extends Node> extends VBox {
    private final Supplier<R> maker;
    private final List<R> rows = new ArrayList<>();

    public Rows(Supplier<R> maker) {
        this.maker = maker;
    }

    public <T> void show(List<T> items, BiConsumer<R, T> fill) {
        while (rows.size() < items.size()) {
            rows.add(maker.get());
            getChildren().add(rows.get(rows.size() - 1));
        }
        for (int i = 0; i < rows.size(); i++) {
            Controls.setShown(rows.get(i), i < items.size());
            if (i < items.size()) {
                fill.accept(rows.get(i), items.get(i));
            }
        }
        Controls.setShown(this, !items.isEmpty());
    }
}
