package org.hcif.core.flow.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;
import org.hcif.core.solve.Solution;
import org.hcif.core.term.Op;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Solves equations of a higher index. An equation that only ties states, such as {@code w1 = w2}, is differentiated
 * until it defines a derivative or an algebraic variable that was free. The equation and the derivatives on the way
 * become constraints, which must hold on entry and which {@link ConstraintProjection} then keeps from drifting.
 */
final class IndexReduction {
    /** Each derivative is several times as large as the last, so only this many are taken. */
    private static final int MAX_ORDER = 8;

    /** A constraint holds within this many times its error bound, which is an estimate. */
    private static final double SLACK = 100;

    private final FlowGroup group;
    private final PiecewiseJudge judge;
    private final Function<List<Conjunct>, Solution> solver;
    private final List<Term> constraints = new ArrayList<>();
    private final Map<Origin, Inconsistency> inconsistent = new HashMap<>();
    private final Map<Origin, Origin> derivedFrom = new HashMap<>();
    private final Set<Origin> implied = new HashSet<>();
    private SolvedEquations present;

    private IndexReduction(
            FlowGroup group,
            List<Conjunct> conjuncts,
            PiecewiseJudge judge,
            Function<List<Conjunct>, Solution> solver) {
        this.group = group;
        this.judge = judge;
        this.solver = solver;
        present = SolvedEquations.of(solver.apply(conjuncts), conjuncts);
    }

    /** {@code solver} solves conjuncts of index 1, and leaves the equations that define nothing unchecked. */
    static SolvedEquations solve(
            FlowGroup group,
            List<Conjunct> conjuncts,
            PiecewiseJudge judge,
            Function<List<Conjunct>, Solution> solver) {
        IndexReduction reduction = new IndexReduction(group, conjuncts, judge, solver);
        for (Conjunct conjunct : conjuncts) {
            Solution solution = reduction.present.solution();
            if (solution.unchecked().contains(conjunct.origin())
                    && solution.sources().size() < group.dependents().size()) {
                reduction.reduce(conjunct);
            }
        }
        return reduction.derivedFrom.isEmpty() ? reduction.present : reduction.result();
    }

    private void reduce(Conjunct conjunct) {
        boolean allKept = true;
        for (Term condition : conditions(conjunct.term())) {
            Term bound = present.overState(condition);
            allKept &= condition.isEquation() && (bound.is(1) || isTrivial(bound) || keep(bound, conjunct.origin()));
        }
        if (allKept) {
            implied.add(conjunct.origin());
        }
    }

    private static boolean isTrivial(Term equation) {
        return equation.isEquation() && equation.arg(0).equals(equation.arg(1));
    }

    /** The comparisons that a predicate demands in the branch that it takes now. */
    private List<Term> conditions(Term predicate) {
        return switch (predicate.op()) {
            case AND ->
                predicate.args().stream()
                        .flatMap(part -> conditions(part).stream())
                        .toList();
            case IF -> conditions(predicate.arg(judge.holds(present.overState(predicate.arg(0))) ? 1 : 2));
            default -> predicate.is(1) ? List.of() : List.of(predicate);
        };
    }

    /** Adds the derivatives of an equation, if they define something and the present values fit them. */
    private boolean keep(Term equation, Origin origin) {
        List<Term> residuals = new ArrayList<>();
        Set<Origin> usedUp = new HashSet<>();
        SolvedEquations trial = present;
        for (Term next = equation; residuals.size() < MAX_ORDER; ) {
            Term residual = residual(next);
            if (residual == null) {
                return false;
            }
            residuals.add(residual);
            SolvedEquations before = trial;
            trial = withDerivative(before, residual, origin);
            if (trial.solution().sources().size() > before.solution().sources().size()) {
                return isConsistent(residuals, origin, trial) && adopt(trial, residuals, usedUp);
            }
            Conjunct left = newlyUnchecked(before, trial);
            if (left == null) {
                return false;
            }
            usedUp.add(left.origin());
            next = trial.overState(left.term());
        }
        return false;
    }

    /** The difference of the sides of an equation that reads a continuous variable; null for any other predicate. */
    private @Nullable Term residual(Term predicate) {
        if (!predicate.isEquation() || predicate.arg(0).type() == Type.BOOL) {
            return null;
        }
        Term residual = judge.smooth(Terms.subtract(predicate.arg(0), predicate.arg(1)));
        return Collections.disjoint(Rewriter.slots(residual, Op.OLD), group.states()) ? null : residual;
    }

    private SolvedEquations withDerivative(SolvedEquations solved, Term residual, Origin origin) {
        Origin derived = origin.derived();
        derivedFrom.put(derived, origin);
        List<Conjunct> conjuncts = new ArrayList<>(solved.conjuncts());
        conjuncts.add(
                new Conjunct(Terms.compare(Relation.EQUAL, group.rate(residual, Slot::old), Terms.ZERO), derived));
        return SolvedEquations.of(solver.apply(conjuncts), conjuncts);
    }

    /** The equation that is left over once one has been added. It need not be the new one. */
    private static @Nullable Conjunct newlyUnchecked(SolvedEquations before, SolvedEquations after) {
        return after.conjuncts().stream()
                .filter(conjunct -> after.solution().unchecked().contains(conjunct.origin())
                        && !before.solution().unchecked().contains(conjunct.origin()))
                .findFirst()
                .orElse(null);
    }

    private boolean isConsistent(List<Term> residuals, Origin origin, SolvedEquations trial) {
        for (int order = 0; order < residuals.size(); order++) {
            Term value = judge.constant(residuals.get(order));
            if (Math.abs(value.value()) > SLACK * value.radius()) {
                inconsistent.put(origin, new Inconsistency(order, residuals.get(order), output(trial)));
                return false;
            }
        }
        return true;
    }

    /** The variable whose derivative only the reduction defines, if no active conjunct mentions that derivative. */
    private @Nullable Slot output(SolvedEquations trial) {
        for (int i = 0; i < group.states().size(); i++) {
            Slot rate = group.rates().get(i);
            if (trial.solution().sources().containsKey(rate)
                    && present.conjuncts().stream()
                            .noneMatch(conjunct -> conjunct.slots().contains(rate))) {
                return group.states().get(i);
            }
        }
        return null;
    }

    private boolean adopt(SolvedEquations trial, List<Term> residuals, Set<Origin> usedUp) {
        present = trial;
        constraints.addAll(residuals);
        implied.addAll(usedUp);
        return true;
    }

    /** What a derived equation defines is put down to the equation that was typed. */
    private SolvedEquations result() {
        Solution solution = present.solution();
        Map<Slot, Origin> sources = new HashMap<>(solution.sources());
        sources.replaceAll((slot, origin) -> derivedFrom.getOrDefault(origin, origin));
        Set<Origin> unchecked = new HashSet<>(solution.unchecked());
        unchecked.removeAll(implied);
        return new SolvedEquations(
                new Solution(solution.values(), sources, solution.ranges(), unchecked, false),
                present.conjuncts(),
                constraints,
                inconsistent,
                List.of());
    }
}
