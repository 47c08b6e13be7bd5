package org.hcif.core.coremodel;

import org.hcif.core.model.Edge;

/** An edge (v, g, a, r, v′). Its ends are positions among the locations of its automaton. */
public record CoreEdge(int source, CoreExpression guard, String action, CoreExpression reset, int target) {
    /** The action that never synchronises. */
    public static final String TAU = Edge.TAU;
}
