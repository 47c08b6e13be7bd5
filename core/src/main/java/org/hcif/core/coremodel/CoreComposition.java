package org.hcif.core.coremodel;

import java.util.function.Function;

/** An automaton, or a parallel composition of compositions. */
public sealed interface CoreComposition permits CoreAutomaton, CoreParallel {
    <T> T match(Function<CoreAutomaton, T> ofAutomaton, Function<CoreParallel, T> ofParallel);
}
