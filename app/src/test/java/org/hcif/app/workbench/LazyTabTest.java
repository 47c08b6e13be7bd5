package org.hcif.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Pane;
import org.hcif.app.shell.StudioTestBase;
import org.junit.jupiter.api.Test;

class LazyTabTest extends StudioTestBase {
    @Test
    void theViewWaitsForItsFirstShowingAndThenStaysCurrent() {
        onUi(() -> {
            LazyTab lazy = new LazyTab("Lazy");
            TabPane tabs = new TabPane(new Tab("First"), lazy);
            Node view = new Pane();
            lazy.setView(view);
            assertThat(lazy.getContent()).isNull();
            tabs.getSelectionModel().select(lazy);
            assertThat(lazy.getContent()).isSameAs(view);
            tabs.getSelectionModel().selectFirst();
            Node next = new Pane();
            lazy.setView(next);
            assertThat(lazy.getContent()).isSameAs(next);
        });
    }
}
