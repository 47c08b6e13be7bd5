package org.hcif.app.animator.text;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.Button;
import org.hcif.app.workbench.Controls;

/** Keeps the lists of a pane short. Each click doubles how much of them is shown. */
public final class ShowMore extends Button {
    private int limit;

    public ShowMore(int first, Runnable refresh) {
        super("Show more");
        limit = first;
        getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
        setOnAction(event -> {
            limit *= 2;
            refresh.run();
        });
    }

    public <T> List<T> first(List<T> items) {
        return items.subList(0, Math.min(limit, items.size()));
    }

    /** The button shows only if one of the lists is cut short. */
    public void offerFor(List<?>... lists) {
        Controls.setShown(this, Arrays.stream(lists).anyMatch(list -> list.size() > limit));
    }
}
