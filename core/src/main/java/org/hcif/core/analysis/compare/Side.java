package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.hcif.core.analysis.Words;
import org.hcif.core.expr.Type;
import org.hcif.core.flow.Instant;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.Formula;
import org.hcif.core.semantics.Network;
import org.hcif.core.semantics.State;
import org.hcif.core.solve.Range;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/** One of the two models. A predicate without a value does not hold in it, and is noted. */
final class Side {
    final String name;
    final Network network;

    /** Derivatives and algebraic variables. */
    final List<Slot> dependents;

    private @Nullable String remark;

    Side(String name, Network network) {
        this.name = name;
        this.network = network;
        this.dependents =
                network.scope().slots().stream().filter(Slot::isDependent).toList();
    }

    /** The state with these variables. Inputs and rates that have a range come as near to theirs as they can. */
    State stateIn(Configuration configuration, Valuation valuation) {
        State state = State.of(network, configuration, valuation);
        if (dependents.stream().anyMatch(slot -> slot.role() == Slot.Role.RATE && valuation.value(slot) != 0)) {
            for (Range range : state.openRanges()) {
                double wish = valuation.value(range.slot());
                if (range.slot().role() == Slot.Role.RATE && Double.isFinite(wish)) {
                    state = state.choosing(range.slot(), wish);
                }
            }
        }
        Instant time = Instant.of(valuation.value(network.scope().time()));
        return new State(network, time, configuration, state.valuation(), state.rates());
    }

    /** The real derivatives and algebraic variables to which the equations give no value. */
    BitSet undetermined(State state) {
        BitSet found = new BitSet();
        for (Slot slot : dependents) {
            if (slot.type() == Type.REAL && Double.isNaN(state.valuation().value(slot))) {
                found.set(slot.index());
            }
        }
        return found;
    }

    boolean holds(Term predicate, Origin origin, Valuation valuation) {
        try {
            return new Evaluator(valuation).holds(predicate);
        } catch (Undefined undefined) {
            note(ModelFault.in(origin, undefined), valuation);
            return false;
        }
    }

    boolean allHold(List<Formula> formulas, Valuation valuation) {
        return formulas.stream().allMatch(formula -> holds(formula.term(), formula.origin(), valuation));
    }

    /** Keeps the first fault. */
    void note(ModelFault fault, Valuation valuation) {
        if (remark == null) {
            String values = values(valuation);
            remark = "In " + name + (values.isEmpty() ? "" : ", with " + values) + ": " + fault.getMessage()
                    + (fault.isArithmetic()
                            ? ". A predicate without a value counts as false here; a run would end in an error."
                            : ". Steps that the solver cannot find were not tried.");
        }
    }

    Optional<String> remark() {
        return Optional.ofNullable(remark);
    }

    /** The variables, and the time unless it is 0. */
    String values(Valuation valuation) {
        List<Slot> shown = new ArrayList<>(network.scope().variables());
        if (valuation.value(network.scope().time()) != 0) {
            shown.add(network.scope().time());
        }
        return Words.values(shown, valuation);
    }
}
