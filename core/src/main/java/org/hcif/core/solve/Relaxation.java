package org.hcif.core.solve;

import java.util.Arrays;
import java.util.List;
import org.hcif.core.expr.Relation;
import org.hcif.core.term.Judge;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Undefined;

/** Looks for a point that satisfies some comparisons, by stepping along the gradient of each that fails. */
final class Relaxation {
    private static final int ROUNDS = 120;

    /** The early rounds overshoot, which lands well inside an inequality instead of on its edge. */
    private static final int BOLD_ROUNDS = 30;

    private final List<Constraint> constraints;
    private final List<Slot> unknowns;
    private final Judge judge;
    private final double[] point;

    Relaxation(List<Constraint> constraints, List<Slot> unknowns, Judge judge) {
        this.constraints = constraints;
        this.unknowns = unknowns;
        this.judge = judge;
        this.point = new double[unknowns.size()];
    }

    /** A value for each unknown, or nothing if none is found from here. */
    List<Term> from(List<Term> start) {
        try {
            Arrays.setAll(point, i -> judge.constant(start.get(i)).value());
            for (int round = 0; round < ROUNDS; round++) {
                boolean satisfied = true;
                for (Constraint constraint : constraints) {
                    satisfied &= relax(constraint, round < BOLD_ROUNDS ? 1.5 : 1.001);
                }
                if (satisfied) {
                    return Arrays.stream(point).mapToObj(x -> Terms.real(x, 0)).toList();
                }
            }
            return List.of();
        } catch (Undefined leftDomain) {
            return List.of();
        }
    }

    /** True if the constraint holds already; an inequality must do so with room to spare. */
    private boolean relax(Constraint constraint, double overshoot) {
        Relation relation = constraint.term().relation();
        Term residual = NonLinear.residual(constraint);
        Term here = at(residual);
        double slack = 64 * here.radius() + Double.MIN_NORMAL;
        int sign = Math.abs(here.value()) <= slack ? 0 : here.value() > 0 ? 1 : -1;
        if (relation == Relation.EQUAL ? sign == 0 : sign != 0 && relation.holds(sign)) {
            return true;
        }
        double excess = relation == Relation.EQUAL
                ? here.value()
                : overshoot * here.value() + (relation.holds(1) ? -2 : 2) * slack;
        double[] gradient = new double[point.length];
        Arrays.setAll(gradient, i -> slope(residual, i, here.value()));
        double norm = Arrays.stream(gradient).map(slope -> slope * slope).sum();
        if (!(norm > 0 && Double.isFinite(excess / norm))) {
            throw new Undefined("no gradient");
        }
        Arrays.setAll(point, i -> point[i] - excess * gradient[i] / norm);
        return false;
    }

    private double slope(Term residual, int index, double here) {
        double original = point[index];
        double step = 1e-7 * (original == 0 ? 1 : Math.abs(original));
        point[index] = original + step;
        double there = at(residual).value();
        point[index] = original;
        return (there - here) / step;
    }

    private Term at(Term term) {
        return judge.constant(Rewriter.bind(term, slot -> {
            double value = point[unknowns.indexOf(slot)];
            return Terms.real(value, Math.ulp(value));
        }));
    }
}
