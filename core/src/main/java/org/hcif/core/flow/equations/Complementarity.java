package org.hcif.core.flow.equations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;
import org.hcif.core.term.Judge;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between equations of which one must hold: the factors of {@code i * v = 0}, or the sides of
 * {@code i = 0 or v = 0}. The choice stays as it is while the bounds beside it hold, such as {@code i >= 0} and
 * {@code v <= 0}, and otherwise changes in as few places as it can.
 */
final class Complementarity {
    private static final int MAX_TRIALS = 4096;

    private final PiecewiseJudge judge;
    private final Function<List<Conjunct>, SolvedEquations> solver;
    /** The chosen alternatives come first, so that {@code v = 0} defines v and a bound on v holds plainly. */
    private final List<Conjunct> chosen;

    /** The alternatives of each choice, the present one first. */
    private final List<List<Conjunct>> choices = new ArrayList<>();

    private int trials;

    private Complementarity(
            List<Conjunct> conjuncts,
            List<Conjunct> tried,
            PiecewiseJudge judge,
            Function<List<Conjunct>, SolvedEquations> solver) {
        this.judge = judge;
        this.solver = solver;
        chosen = new ArrayList<>();
        for (Conjunct conjunct : conjuncts) {
            List<Term> alternatives = alternatives(conjunct.term());
            if (alternatives.size() > 1) {
                List<Conjunct> ranked = alternatives.stream()
                        .sorted(Comparator.comparing((Term term) -> tried.stream()
                                        .noneMatch(known -> known.term().equals(term)))
                                .thenComparingDouble(this::distance))
                        .map(term -> new Conjunct(term, conjunct.origin()))
                        .toList();
                chosen.add(choices.size(), ranked.get(0));
                choices.add(ranked);
            } else {
                chosen.add(conjunct);
            }
        }
    }

    /**
     * If no choice meets the bounds, the present one is kept, and the bound that fails stops time.
     *
     * @param tried the conjuncts of the flow along which the judge looks ahead, if it does
     */
    static SolvedEquations solve(
            List<Conjunct> conjuncts,
            List<Conjunct> tried,
            PiecewiseJudge judge,
            Function<List<Conjunct>, SolvedEquations> solver) {
        Complementarity search = new Complementarity(conjuncts, tried, judge, solver);
        if (search.choices.isEmpty()) {
            return solver.apply(conjuncts);
        }
        for (int changes = 0; changes <= search.choices.size(); changes++) {
            SolvedEquations found = search.change(0, changes);
            if (found != null) {
                return found;
            }
        }
        return solver.apply(List.copyOf(search.chosen));
    }

    /** Fewer than two if the predicate is no such choice. */
    static List<Term> alternatives(Term predicate) {
        if (predicate.op() == Op.OR) {
            return equatesEachUnknown(predicate) ? predicate.args() : List.of();
        }
        if (!predicate.isEquation()
                || !(predicate.arg(0).is(0) || predicate.arg(1).is(0))) {
            return List.of();
        }
        List<Term> factors = factors(predicate.arg(predicate.arg(0).is(0) ? 1 : 0));
        return factors.size() < 2
                        || unknowns(predicate).isEmpty()
                        || factors.stream().anyMatch(factor -> flowing(factor).isEmpty())
                ? List.of()
                : factors.stream()
                        .map(factor -> Terms.compare(Relation.EQUAL, factor, Terms.ZERO))
                        .toList();
    }

    private static List<Term> factors(Term product) {
        if (product.op() == Op.MULTIPLY || product.op() == Op.NEGATE) {
            return product.args().stream()
                    .flatMap(factor -> factors(factor).stream())
                    .toList();
        }
        return product.isConstant() && product.value() != 0 ? List.of() : List.of(product);
    }

    /** The solver itself splits a disjunction that tests an input, or whose sides all define the same unknowns. */
    private static boolean equatesEachUnknown(Term disjunction) {
        Set<Set<Slot>> equated = new HashSet<>();
        for (Term side : disjunction.args()) {
            equated.add(flowing(Terms.and(List.copyOf(Rewriter.find(side, Term::isEquation)))));
        }
        return equated.size() > 1
                && !unknowns(disjunction).isEmpty()
                && !equated.contains(Set.<Slot>of())
                && unknowns(disjunction).stream()
                        .allMatch(slot -> equated.stream().anyMatch(slots -> slots.contains(slot)));
    }

    private static Set<Slot> unknowns(Term term) {
        return Rewriter.slots(term, Op.OLD).stream().filter(Slot::isDependent).collect(Collectors.toSet());
    }

    private static Set<Slot> flowing(Term term) {
        return Rewriter.slots(term, Op.OLD).stream().filter(FlowGroups::flows).collect(Collectors.toSet());
    }

    /** How far the last values are from meeting the equations of an alternative. */
    private double distance(Term alternative) {
        double sum = 0;
        for (Term equation : Rewriter.find(
                alternative, part -> part.isEquation() && part.arg(0).type() != Type.BOOL)) {
            try {
                Term residual = judge.constant(Terms.subtract(equation.arg(0), equation.arg(1)));
                sum += Math.max(0, Math.abs(residual.value()) - residual.radius());
            } catch (Undefined noLastValue) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return sum;
    }

    /** The first solution that fits and differs in exactly this many of the choices from {@code first} on. */
    private @Nullable SolvedEquations change(int first, int changes) {
        if (changes == 0) {
            return attempt();
        }
        for (int i = first; i < choices.size() && trials < MAX_TRIALS; i++) {
            List<Conjunct> choice = choices.get(i);
            for (Conjunct other : choice.subList(1, choice.size())) {
                chosen.set(i, other);
                SolvedEquations found = change(i + 1, changes - 1);
                if (found != null) {
                    return found;
                }
            }
            chosen.set(i, choice.get(0));
        }
        return null;
    }

    private @Nullable SolvedEquations attempt() {
        trials++;
        try {
            SolvedEquations solved = solver.apply(List.copyOf(chosen));
            // What this solution keeps at 0 stays there, whatever the flow does along which the judge looks ahead.
            List<SwitchingSurface> kept = solved.constraints().stream()
                    .map(term -> new SwitchingSurface(term, judge))
                    .toList();
            Judge along =
                    judge.withSigns((term, edge) -> kept.stream().anyMatch(surface -> surface.orientation(term) != 0)
                            ? 0
                            : judge.signOfSmooth(term, edge));
            for (Conjunct conjunct : chosen) {
                if (solved.solution().unchecked().contains(conjunct.origin())
                        && !along.holds(solved.overState(conjunct.term()))) {
                    return null;
                }
            }
            return solved;
        } catch (ModelFault | Undefined noSolutionWithThisChoice) {
            return null;
        }
    }
}
