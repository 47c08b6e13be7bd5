package org.hcif.core.semantics.network;

import org.hcif.core.model.Element;

/**
 * A compiled edge.
 *
 * @param ref where it is drawn
 * @param index its position among the edges of its automaton
 * @param rank its place in file order, with a substructure's edges before those of the automaton around it
 */
public record EdgeNode(
        Element.EdgeRef ref,
        LocationNode source,
        Formula guard,
        String action,
        Formula reset,
        LocationNode target,
        int index,
        int rank) {
    @Override
    public boolean equals(Object other) {
        return other instanceof EdgeNode edge && rank == edge.rank && source.equals(edge.source);
    }

    @Override
    public int hashCode() {
        return rank;
    }

    @Override
    public String toString() {
        return source.automaton().name() + ": " + source.name() + " → " + target.name() + " (" + action + ")";
    }
}
