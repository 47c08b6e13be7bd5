package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.List;

/** Edges that are taken together, in file order. Their guards hold; whether the jump has a successor is still open. */
public record Move(String action, List<EdgeNode> edges) implements Comparable<Move> {
    /** The environment transition with which a run starts. */
    public static final Move START = new Move("", List.of());

    public boolean isStart() {
        return edges.isEmpty();
    }

    Move joinedWith(Move other) {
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
