package org.hcif.core.coremodel;

import java.util.List;
import java.util.function.Function;

/**
 * α in the paper. No other automaton of the model has its name.
 *
 * @param restart the reset that gives local variables their declared values whenever an edge enters it
 */
public record CoreAutomaton(String name, List<CoreLocation> locations, List<CoreEdge> edges, CoreExpression restart)
        implements CoreComposition {
    @Override
    public <T> T match(Function<CoreAutomaton, T> ofAutomaton, Function<CoreParallel, T> ofParallel) {
        return ofAutomaton.apply(this);
    }
}
