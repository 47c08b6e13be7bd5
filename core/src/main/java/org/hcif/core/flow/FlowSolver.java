package org.hcif.core.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hcif.core.solve.Constraint;
import org.hcif.core.solve.Problem;
import org.hcif.core.solve.Solution;
import org.hcif.core.solve.Solver;
import org.hcif.core.solve.Wishes;
import org.hcif.core.term.Judge;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.ObservedJudge;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Undefined;

/** Solves the active conjuncts of one group for its {@link Flow}. A flow that needed no decision is remembered. */
final class FlowSolver {
    private final PiecewiseJudge judge;
    private boolean decided;

    private FlowSolver(PiecewiseJudge judge) {
        this.judge = judge;
    }

    /** {@code wishes} gives the inputs and the rates that have a range. */
    static Flow solve(FlowGroup group, List<Conjunct> conjuncts, PiecewiseJudge judge, Wishes wishes) {
        Flow flow = group.recall(conjuncts);
        if (flow != null) {
            return flow;
        }
        FlowSolver solver = new FlowSolver(judge);
        Solution solution = solver.smooth(solver.solve(group, conjuncts, wishes), conjuncts);
        flow = group.recall(solution);
        if (flow == null) {
            flow = new Flow(group, solution);
            group.remember(solution, flow);
        }
        if (!solver.decided) {
            group.remember(conjuncts, flow);
        }
        return flow;
    }

    private Solution solve(FlowGroup group, List<Conjunct> conjuncts, Wishes wishes) {
        List<Constraint> constraints = new ArrayList<>();
        conjuncts.forEach(conjunct -> constraints.add(conjunct.inFlow()));
        Judge observed = new ObservedJudge(judge, term -> decided |= !term.isConstant());
        Wishes noted = (slot, low, high) -> {
            decided = true;
            return wishes.wish(slot, low, high);
        };
        Solution solution = Solver.any(new Problem(constraints, group.dependents(), false), observed, noted);
        return solution != null ? solution : standstill(group, conjuncts, noted);
    }

    /** For flows that contradict each other: nothing moves, and each conjunct is left to show that it fails. */
    private static Solution standstill(FlowGroup group, List<Conjunct> conjuncts, Wishes wishes) {
        Map<Slot, Term> values = new HashMap<>();
        for (Slot slot : group.dependents()) {
            values.put(slot, slot.role() == Slot.Role.RATE ? Terms.ZERO : wishes.wish(slot, 0, 0));
        }
        return new Solution(
                values,
                Map.of(),
                List.of(),
                conjuncts.stream().map(Conjunct::origin).collect(Collectors.toSet()),
                false);
    }

    private Solution smooth(Solution solution, List<Conjunct> conjuncts) {
        Map<Slot, Term> values = new HashMap<>();
        solution.values().forEach((slot, term) -> {
            decided |= term.isKinked();
            try {
                values.put(slot, judge.smooth(term));
            } catch (Undefined undefined) {
                Origin source = solution.sources().get(slot);
                throw ModelFault.in(source != null ? source : conjuncts.get(0).origin(), undefined);
            }
        });
        return new Solution(values, solution.sources(), solution.ranges(), solution.unchecked(), false);
    }
}
