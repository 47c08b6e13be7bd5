package org.hcif.app.shell.gallery;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import org.hcif.app.workbench.Feature;
import org.hcif.app.workbench.MenuSlot;
import org.hcif.app.workbench.Mode;
import org.hcif.app.workbench.PaneSlot;
import org.hcif.app.workbench.Workbench;
import org.jspecify.annotations.Nullable;

/** Shows a model's description above the running diagram. For an example, it says what to try. */
public final class DescriptionFeature implements Feature {
    private final Workbench bench;
    private final CheckMenuItem wanted = new CheckMenuItem("Description while running");

    public DescriptionFeature(Workbench bench) {
        this.bench = bench;
        wanted.setSelected(true);
    }

    @Override
    public List<MenuItem> menu(MenuSlot slot) {
        return slot == MenuSlot.VIEW ? List.of(wanted) : List.of();
    }

    @Override
    public @Nullable Node pane(PaneSlot slot, Mode mode) {
        return slot == PaneSlot.ABOVE && mode == Mode.RUN ? new DescriptionBar(bench, wanted.selectedProperty()) : null;
    }
}
