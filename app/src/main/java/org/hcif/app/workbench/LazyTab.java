package org.hcif.app.workbench;

import javafx.scene.Node;
import javafx.scene.control.Tab;
import org.jspecify.annotations.Nullable;

/** A tab whose view joins the scene when the tab first comes to the front. Until then it costs no styling. */
public class LazyTab extends Tab {
    private @Nullable Node view;

    public LazyTab(String title) {
        super(title);
        selectedProperty().addListener((property, was, is) -> {
            if (is) {
                setContent(view);
            }
        });
    }

    protected final void setView(Node next) {
        view = next;
        if (isSelected() || getContent() != null) {
            setContent(next);
        }
    }
}
