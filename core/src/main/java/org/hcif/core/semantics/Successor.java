package org.hcif.core.semantics;

import java.util.List;
import java.util.Set;
import org.hcif.core.flow.equations.FlowGroup;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.solve.Range;
import org.hcif.core.term.Slot;

/**
 * One transition: an action, or the start of a run.
 *
 * @param chosen the eager choice: the locations entered below the move's targets, from the outside in
 * @param ranges the written variables that could have had other values; this successor stands for all of those
 * @param sampled whether a numerical search found it, which may have missed others
 */
public record Successor(
        State before,
        Move move,
        List<LocationNode> chosen,
        State after,
        List<Range> ranges,
        boolean sampled,
        Effect effect) {
    /** The locations that are left, at every depth; the variables written; the groups that must start anew. */
    public record Effect(List<LocationNode> left, Set<Slot> written, Set<FlowGroup> restarted) {}

    /** The variables whose value differs afterwards, algebraic ones included. */
    public List<Slot> changed() {
        return before.network().scope().variables().stream()
                .filter(slot -> !before.valuation().agrees(after.valuation(), slot))
                .toList();
    }
}
