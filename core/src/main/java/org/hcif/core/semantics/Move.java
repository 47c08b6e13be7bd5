package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.model.Element;

/** Edges that are taken together, in file order. Their guards hold; whether the jump has a successor is still open. */
public record Move(String action, List<EdgeNode> edges) implements Comparable<Move> {
    /** The environment transition with which a run starts. */
    public static final Move START = new Move("", List.of());

    public boolean isStart() {
        return edges.isEmpty();
    }

    /** The edges, as elements of the model. */
    public List<Element> elements() {
        return edges.stream().<Element>map(EdgeNode::ref).toList();
    }

    /** The compositions that it enters: the substructures of its targets, or at the start the whole model. */
    public List<Node> entered(Network network) {
        List<Node> entered = new ArrayList<>(isStart() ? List.of(network.root()) : List.of());
        for (EdgeNode edge : edges) {
            if (edge.target().sub != null) {
                entered.add(edge.target().sub);
            }
        }
        return entered;
    }

    /** Its resets, or at the start the model's init, and then init⁺ of the chosen locations. */
    public List<Formula> constraint(List<LocationNode> chosen, Network network) {
        List<Formula> formulas = new ArrayList<>(isStart() ? List.of(network.init()) : List.of());
        edges.forEach(edge -> formulas.add(edge.reset()));
        chosen.forEach(location -> formulas.add(location.init()));
        return formulas;
    }

    /** The move of both, for the same action in two parts of a parallel. */
    public Move joinedWith(Move other) {
        List<EdgeNode> joined = new ArrayList<>(edges);
        joined.addAll(other.edges);
        return new Move(action, joined);
    }

    /** File order, with a substructure's edges before those of the automaton around it. */
    @Override
    public int compareTo(Move other) {
        for (int i = 0; i < Math.min(edges.size(), other.edges.size()); i++) {
            int order = Integer.compare(edges.get(i).rank(), other.edges.get(i).rank());
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(edges.size(), other.edges.size());
    }
}
