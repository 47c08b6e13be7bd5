package org.hcif.app.animator.state;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.hcif.app.animator.session.Session;
import org.hcif.app.animator.stage.BreakpointPlaces;
import org.hcif.app.document.edit.Tree;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;
import org.hcif.core.model.Places;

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
        setOnShowing(event -> fill(session.bench.document().model()));
    }

    private void fill(Model model) {
        List<Menu> menus = new ArrayList<>();
        model.automata().forEach((path, automaton) -> {
            if (menus.size() < MOST_ITEMS) {
                menus.add(menu(model, path, automaton));
            }
        });
        getItems().setAll(menus.size() == 1 ? List.copyOf(menus.get(0).getItems()) : menus);
    }

    private Menu menu(Model model, Path path, Automaton automaton) {
        Menu menu = new Menu(Places.name(automaton));
        menu.setMnemonicParsing(false);
        Tree.contents(automaton, path).stream()
                .flatMap(element -> BreakpointPlaces.on(model, element).stream())
                .distinct()
                .limit(MOST_ITEMS)
                .forEach(breakpoint -> menu.getItems().add(BreakpointPlaces.item(breakpoint, session.preferences)));
        return menu;
    }
}
