package org.hcif.core.coremodel;

import java.util.List;
import java.util.function.Function;
import org.hcif.core.model.Sync;

/** Two or more parts side by side. */
public record CoreParallel(List<CoreComposition> parts, Sync sync) implements CoreComposition {
    @Override
    public <T> T match(Function<CoreAutomaton, T> ofAutomaton, Function<CoreParallel, T> ofParallel) {
        return ofParallel.apply(this);
    }
}
