package org.hcif.core.solve;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Origin;

/**
 * Builds the error for a constraint that the solver cannot decide, so that the step is never mistaken for a disabled
 * one.
 */
final class Unsolvable {
    private static final int MAX_QUOTED = 4;

    private Unsolvable() {}

    static ModelFault because(String reason, Collection<Constraint> constraints) {
        List<Origin> origins =
                constraints.stream().map(Constraint::origin).distinct().toList();
        String quoted = origins.stream().limit(MAX_QUOTED).map(Origin::toString).collect(Collectors.joining(" with "));
        return new ModelFault("cannot solve " + quoted + ": " + reason, origins);
    }
}
