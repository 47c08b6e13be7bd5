package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hcif.core.flow.equations.Conjunct;
import org.hcif.core.semantics.network.Formula;
import org.hcif.core.term.Judge;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;

/**
 * The premises in one valuation, or over one stretch of a delay. A predicate that moves may be undefined for just an
 * instant, at a pole. So that is only noted here, and counts as a fault if it lasts.
 */
public final class JudgedPremises implements Premises {
    private final Judge judge;
    private final Predicate<Conjunct> granted;
    private List<ModelFault> faults = List.of();

    /** A conjunct that is {@code granted} is not checked, as the flows were solved from it. */
    public JudgedPremises(Judge judge, Predicate<Conjunct> granted) {
        this.judge = judge;
        this.granted = granted;
    }

    @Override
    public boolean holds(Formula predicate) {
        return holds(predicate.term(), predicate.origin(), false);
    }

    @Override
    public boolean holds(Conjunct conjunct) {
        return granted.test(conjunct) || holds(conjunct.term(), conjunct.origin(), true);
    }

    private boolean holds(Term predicate, Origin origin, boolean ifUndefined) {
        try {
            return judge.holds(predicate);
        } catch (Undefined undefined) {
            if (!predicate.isMoving() && !ifUndefined) {
                throw ModelFault.in(origin, undefined);
            }
            faults = new ArrayList<>(faults);
            faults.add(ModelFault.in(origin, undefined));
            return ifUndefined;
        }
    }

    @Override
    public List<ModelFault> faults() {
        return faults;
    }
}
