package org.hcif.app.animator.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.app.animator.session.HoverTarget;
import org.hcif.app.diagram.Spot;
import org.hcif.app.diagram.drawing.Part;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Node;

/** A step in the order of the rules: substructures terminate from the inside out, the edges are taken together, and init arrows fire from the outside in. */
final class StepPhases {
    /**
     * Tokens run along some arrows while these locations are active.
     *
     * @param weight its share of the time
     */
    record Phase(List<Spot> arrows, List<LocationNode> active, double weight) {}

    private StepPhases() {}

    static List<Phase> of(Successor step) {
        List<Phase> phases = new ArrayList<>();
        List<LocationNode> active =
                new ArrayList<>(step.before().configuration().locations());
        List<LocationNode> inner = new ArrayList<>(step.effect().left());
        step.move().edges().forEach(edge -> inner.remove(edge.source()));
        for (List<LocationNode> level : levels(inner).descendingMap().values()) {
            phases.add(new Phase(arrows(level, Part.TERM_ARROW), List.copyOf(active), 1));
            active.removeAll(level);
        }
        if (!step.move().isStart()) {
            phases.add(new Phase(HoverTarget.at(step.move()).spots(), List.copyOf(active), 1.7));
            active.removeAll(step.effect().left());
            step.move().edges().forEach(edge -> active.add(edge.target()));
        }
        for (List<LocationNode> level : levels(step.chosen()).values()) {
            phases.add(new Phase(arrows(level, Part.INIT_ARROW), List.copyOf(active), 1));
            active.addAll(level);
        }
        return phases;
    }

    /** Groups locations by how many of the others lie around each. */
    private static NavigableMap<Integer, List<LocationNode>> levels(List<LocationNode> locations) {
        Set<Node> substructures = locations.stream()
                .flatMap(location -> Stream.ofNullable(location.sub()))
                .collect(Collectors.toSet());
        NavigableMap<Integer, List<LocationNode>> levels = new TreeMap<>();
        for (LocationNode location : locations) {
            int depth = 0;
            for (Node node = location.automaton(); node != null; node = node.parent()) {
                depth += substructures.contains(node) ? 1 : 0;
            }
            levels.computeIfAbsent(depth, unused -> new ArrayList<>()).add(location);
        }
        return levels;
    }

    static List<Spot> arrows(List<LocationNode> locations, Part part) {
        return locations.stream()
                .map(location -> new Spot(location.ref(), part))
                .toList();
    }
}
