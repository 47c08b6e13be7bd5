package org.hcif.core.flow;

import java.util.List;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Slot;
import org.jspecify.annotations.Nullable;

/** Recognises an equation between continuous variables that could be kept only by differentiating it. */
final class HigherIndex {
    private final FlowGroups groups;
    private final Flight.Host host;
    private final Motions motions;

    HigherIndex(FlowGroups groups, Flight.Host host, Motions motions) {
        this.groups = groups;
        this.host = host;
        this.motions = motions;
    }

    /** The fault, if one of the conjuncts that stop time is such an equation. */
    @Nullable
    ModelFault among(List<Conjunct> blocking) {
        for (Conjunct conjunct : blocking) {
            if (!conjunct.term().isEquation() || conjunct.dependent() != null) {
                continue;
            }
            for (Slot slot : conjunct.slots()) {
                Slot open = slot.role() == Slot.Role.CONTINUOUS ? undeterminedFor(slot) : null;
                if (open != null) {
                    return new ModelFault(
                            "the equations have a higher index than 1: only differentiating " + conjunct.origin()
                                    + " would give " + open.name() + "; write that equation out, or make " + slot.name()
                                    + " algebraic",
                            List.of(conjunct.origin()));
                }
            }
        }
        return null;
    }

    /** A derivative that is 0, or an input that stands still, only because no equation gives it. Null if none. */
    private @Nullable Slot undeterminedFor(Slot state) {
        FlowGroup group = groups.of(state);
        Flow flow = motions.flow(group);
        for (Slot slot : group.dependents()) {
            boolean relevant =
                    slot.equals(groups.rate(state)) || (slot.role() == Slot.Role.ALGEBRAIC && isRead(slot, group));
            if (relevant && flow != null && flow.source(slot) == null) {
                return slot;
            }
        }
        return null;
    }

    private boolean isRead(Slot slot, FlowGroup group) {
        return host.conjuncts(group).stream()
                .anyMatch(conjunct -> conjunct.slots().contains(slot));
    }
}
