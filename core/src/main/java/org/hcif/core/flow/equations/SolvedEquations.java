package org.hcif.core.flow.equations;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hcif.core.solve.Solution;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;

/**
 * The active equations of one group, solved for its derivatives and algebraic variables.
 *
 * @param solution each of those as a smooth term over the state
 * @param conjuncts what was solved: the active conjuncts with their alternatives chosen, and the derivatives that index
 *     reduction added
 * @param constraints the terms over the state that this solution keeps at 0
 * @param inconsistent for an equation that could be kept but for the present values, why
 * @param sliding the equations that switch on a surface along which this solution slides
 */
public record SolvedEquations(
        Solution solution,
        List<Conjunct> conjuncts,
        List<Term> constraints,
        Map<Origin, Inconsistency> inconsistent,
        List<Origin> sliding) {
    static SolvedEquations of(Solution solution, List<Conjunct> conjuncts) {
        return new SolvedEquations(solution, conjuncts, List.of(), Map.of(), List.of());
    }

    Term value(Slot dependent) {
        return Objects.requireNonNull(solution.values().get(dependent));
    }

    /** The term with the derivatives and algebraic variables spelt out. */
    Term overState(Term term) {
        return Rewriter.bind(Rewriter.stepped(term, Slot::isDependent), solution.values()::get);
    }

    /** The derivative with respect to time of a smooth term over the state. */
    public Term rate(Term term, FlowGroup group) {
        return group.rate(term, this::value);
    }

    /** Equal for solutions that behave alike, whichever derived equations led to them. */
    Object key() {
        return List.of(solution, constraints, inconsistent, sliding);
    }
}
