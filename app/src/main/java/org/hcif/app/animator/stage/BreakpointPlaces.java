package org.hcif.app.animator.stage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import org.hcif.app.animator.session.Preferences;
import org.hcif.app.animator.text.Phrases;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.Element;
import org.hcif.core.model.Places;
import org.hcif.core.run.script.BreakpointWatch;
import org.hcif.core.semantics.network.AutomatonNode;
import org.hcif.core.semantics.network.EdgeNode;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Network;

/** Relates breakpoints, which a file keeps by full names, to the nodes of a run and through them to the drawing. */
public final class BreakpointPlaces {
    private BreakpointPlaces() {}

    /** The breakpoints that can be set on an automaton's locations, and then on its edges. */
    public static Stream<Breakpoint> on(AutomatonNode automaton, Network network) {
        return on(automaton.locations(), automaton.edges(), network);
    }

    /** A breakpoint for each location or edge that a drawn element stands for. */
    static List<Breakpoint> on(Network network, Element drawn) {
        return on(network.locationsDrawnAs(drawn), network.edgesDrawnAs(drawn), network)
                .toList();
    }

    private static Stream<Breakpoint> on(List<LocationNode> locations, List<EdgeNode> edges, Network network) {
        return Stream.concat(
                        locations.stream()
                                .map(location ->
                                        Breakpoint.at(location.automaton().name(), location.name())),
                        edges.stream().map(edge -> Breakpoint.on(BreakpointWatch.nameOf(edge, network))))
                .distinct();
    }

    /** A menu entry that sets or removes a breakpoint. */
    public static MenuItem item(Breakpoint breakpoint, Preferences preferences) {
        CheckMenuItem item = new CheckMenuItem("Break " + Places.oneLine(Phrases.breakpoint(breakpoint)));
        item.setMnemonicParsing(false);
        item.setSelected(preferences.breakpoints().contains(breakpoint));
        item.setOnAction(event -> preferences.toggle(breakpoint));
        return item;
    }

    /** Where the locations and edges that some breakpoint names are drawn. */
    static List<Element> drawn(Network network, List<Breakpoint> breakpoints) {
        Set<Element> drawn = new LinkedHashSet<>();
        for (Breakpoint breakpoint : breakpoints) {
            breakpoint
                    .active()
                    .forEach((automaton, name) -> Stream.ofNullable(network.automaton(automaton))
                            .flatMap(node -> node.locations().stream())
                            .filter(location -> location.name().equals(name))
                            .forEach(location -> drawn.add(location.ref())));
            Breakpoint.EdgeName named = breakpoint.edge();
            if (named != null) {
                BreakpointWatch.edgesNamed(named, network).forEach(edge -> drawn.add(edge.ref()));
            }
        }
        return List.copyOf(drawn);
    }
}
