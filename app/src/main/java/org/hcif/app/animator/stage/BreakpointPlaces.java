package org.hcif.app.animator.stage;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import org.hcif.app.animator.session.Preferences;
import org.hcif.app.animator.text.Phrases;
import org.hcif.app.document.edit.Tree;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.model.Places;

/** Relates breakpoints, which go by names, to the locations and edges of a model. */
public final class BreakpointPlaces {
    private BreakpointPlaces() {}

    /** The breakpoint on a location or an edge. */
    public static Optional<Breakpoint> on(Model model, Element element) {
        if (element instanceof Element.LocationRef location) {
            return Optional.of(Breakpoint.at(
                    model.automaton(location.automaton()).name(),
                    location.in(model).name()));
        } else if (element instanceof Element.EdgeRef edge) {
            return Optional.of(
                    Breakpoint.on(Breakpoint.EdgeName.of(model.automaton(edge.automaton()), edge.in(model))));
        }
        return Optional.empty();
    }

    /** A menu entry that sets or removes a breakpoint. */
    public static MenuItem item(Breakpoint breakpoint, Preferences preferences) {
        CheckMenuItem item = new CheckMenuItem("Break " + Places.oneLine(Phrases.breakpoint(breakpoint)));
        item.setMnemonicParsing(false);
        item.setSelected(preferences.breakpoints().contains(breakpoint));
        item.setOnAction(event -> preferences.toggle(breakpoint));
        return item;
    }

    /** The locations and edges that some breakpoint names. */
    static List<Element> in(Model model) {
        Set<Breakpoint> parts = new HashSet<>();
        for (Breakpoint breakpoint : model.run().breakpoints()) {
            breakpoint.active().forEach((automaton, location) -> parts.add(Breakpoint.at(automaton, location)));
            if (breakpoint.edge() != null) {
                parts.add(Breakpoint.on(breakpoint.edge()));
            }
        }
        return parts.isEmpty()
                ? List.of()
                : Tree.elements(model).stream()
                        .filter(element ->
                                on(model, element).filter(parts::contains).isPresent())
                        .toList();
    }
}
