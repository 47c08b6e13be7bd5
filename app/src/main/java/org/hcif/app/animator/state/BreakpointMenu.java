package org.hcif.app.animator.state;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.hcif.app.animator.run.Frame;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.stage.BreakpointPlaces;
import org.hcif.core.model.Places;
import org.hcif.core.semantics.network.AutomatonNode;
import org.hcif.core.semantics.network.Network;
import org.jspecify.annotations.Nullable;

/** Sets a breakpoint on a location or an edge without the diagram. */
final class BreakpointMenu extends MenuButton {
    private static final int MOST_ITEMS = 100;

    private final Session session;

    BreakpointMenu(Session session) {
        super("Add");
        this.session = session;
        setAccessibleText("Add a breakpoint on a location or an edge");
        getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
        // A menu without items does not open.
        getItems().add(new MenuItem());
        setOnShowing(event -> fill(session.frame()));
    }

    private void fill(@Nullable Frame frame) {
        if (frame == null) {
            return;
        }
        List<Menu> menus = frame.state().network().automata().stream()
                .limit(MOST_ITEMS)
                .map(automaton -> menu(automaton, frame.state().network()))
                .toList();
        getItems().setAll(menus.size() == 1 ? List.copyOf(menus.get(0).getItems()) : menus);
    }

    private Menu menu(AutomatonNode automaton, Network network) {
        Menu menu = new Menu(Places.name(automaton.name()));
        menu.setMnemonicParsing(false);
        BreakpointPlaces.on(automaton, network)
                .limit(MOST_ITEMS)
                .forEach(breakpoint -> menu.getItems().add(BreakpointPlaces.item(breakpoint, session.preferences)));
        return menu;
    }
}
