package org.hcif.core.flow;

import java.util.Set;
import org.hcif.core.model.Field;
import org.hcif.core.solve.Constraint;
import org.hcif.core.term.Op;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.jspecify.annotations.Nullable;

/** One conjunct of a location's {@code tcp} or {@code inv}. */
public final class Conjunct {
    private final Term term;
    private final Origin origin;
    private final Set<Slot> slots;
    private final @Nullable Slot dependent;

    public Conjunct(Term term, Origin origin) {
        this.term = term;
        this.origin = origin;
        this.slots = Rewriter.slots(term, Op.OLD);
        this.dependent = slots.stream().filter(Slot::isDependent).findFirst().orElse(null);
    }

    public Term term() {
        return term;
    }

    public Origin origin() {
        return origin;
    }

    public Set<Slot> slots() {
        return slots;
    }

    public boolean isInvariant() {
        return origin.field() == Field.INV;
    }

    /** A derivative or an algebraic variable that it holds. Without one it is a mere condition on the state. */
    public @Nullable Slot dependent() {
        return dependent;
    }

    /** As a constraint on the derivatives and algebraic variables of the present state. */
    Constraint inFlow() {
        return new Constraint(Rewriter.stepped(term, Slot::isDependent), Constraint.Role.FLOW, origin);
    }
}
