package org.hcif.core.smt;

import static org.hcif.core.smt.Logic.and;
import static org.hcif.core.smt.Logic.less;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hcif.core.expr.Type;
import org.hcif.core.smt.SmtTerm.Kind;

/**
 * One attempt to rid a formula of its transcendental functions, by fixing their arguments and putting in their rounded
 * values. It accepts no solution that the rounding could have made.
 */
final class FunctionSampling {
    /** A strict inequality must hold by this much, or by this share of a small coefficient in it. */
    private static final SmtTerm MARGIN = Algebra.decimal(1e-6);

    /** A solution must survive a change of a rounded value by this share. */
    private static final double NUDGE = 1e-12;

    private static final int RANDOM_POINTS = 8;
    private static final int MAX_POINTS = 60;
    private static final SmtTerm PI = RealFunction.PI.of();

    /** A point on the graph of a function. Either the value is exact, or it may be off by {@code error}. */
    private record GraphPoint(List<SmtTerm> arguments, SmtTerm value, double error) {}

    private final SmtSolver solver;
    private final Map<SmtTerm, SmtTerm> wishes;
    private final Random random;
    private final int attempt;
    private int tried;

    FunctionSampling(SmtSolver solver, Map<SmtTerm, SmtTerm> wishes, Random random, int attempt) {
        this.solver = solver;
        this.wishes = wishes;
        this.random = random;
        this.attempt = attempt;
    }

    /** A short decimal between -30 and 30, and often a small one. */
    static double randomOffset(Random random) {
        return (random.nextInt(601) - 300) / StrictMath.pow(10, 1 + random.nextInt(3));
    }

    /** A narrower formula without such functions; false if this attempt finds none that is satisfiable. */
    SmtTerm withValues(SmtTerm formula) {
        List<SmtTerm> parts = new ArrayList<>();
        for (SmtTerm part : Logic.independentParts(formula, variable -> true)) {
            tried = 0;
            parts.add(part.isTranscendental() ? fix(Logic.mapLiterals(part, this::withMargin)) : part);
        }
        return and(parts);
    }

    /** Every other attempt keeps off the boundary of a weak inequality too, where rounding would lose the solution. */
    private SmtTerm withMargin(SmtTerm literal) {
        boolean negated = literal.kind() == Kind.NOT;
        SmtTerm atom = negated ? literal.arg(0) : literal;
        if ((atom.kind() != Kind.NEGATIVE && atom.kind() != Kind.ZERO)
                || atom.arg(0).type() == Type.INT) {
            return literal;
        }
        SmtTerm margin = Algebra.multiply(MARGIN, Algebra.smallestCoefficient(atom.arg(0)));
        SmtTerm below = less(atom.arg(0), Algebra.negate(margin));
        SmtTerm above = less(margin, atom.arg(0));
        if (atom.kind() == Kind.ZERO) {
            return negated ? Logic.or(below, above) : literal;
        }
        return !negated ? below : attempt % 2 == 1 ? above : literal;
    }

    /** Takes constants first, and then goes from the innermost function outwards. π comes last, since it ties a cosine to its sine. */
    private SmtTerm fix(SmtTerm formula) {
        SmtAnswer answer = solver.check(formula);
        SmtTerm application =
                formula.find(part -> RealFunction.isTranscendental(part) && !part.readsBoundVariable()).stream()
                        .min(Comparator.<SmtTerm, Boolean>comparing(PI::equals)
                                .thenComparing(part -> part.args().stream().anyMatch(arg -> !arg.isNumber())))
                        .orElse(null);
        if (!answer.isSatisfiable() || application == null) {
            return answer.isSatisfiable() ? formula : Logic.FALSE;
        }
        Map<SmtTerm, SmtTerm> values = new HashMap<>(answer.values());
        values.put(PI, Algebra.decimal(Math.PI));
        for (GraphPoint point : points(application, values)) {
            if (tried++ >= MAX_POINTS) {
                break;
            }
            boolean survivesRounding = point.error() == 0
                    || (solver.check(at(point, -point.error(), application, formula))
                                    .isSatisfiable()
                            && solver.check(at(point, point.error(), application, formula))
                                    .isSatisfiable());
            SmtTerm fixed = survivesRounding ? fix(at(point, 0, application, formula)) : Logic.FALSE;
            if (!fixed.equals(Logic.FALSE)) {
                return fixed;
            }
        }
        return Logic.FALSE;
    }

    private static SmtTerm at(GraphPoint point, double shift, SmtTerm application, SmtTerm formula) {
        SmtTerm fixed = formula.substitute(Map.of(application, Algebra.add(point.value(), Algebra.decimal(shift))));
        for (int i = 0; i < point.arguments().size(); i++) {
            if (!application.arg(i).variables().isEmpty()) {
                fixed = Logic.fixing(
                        fixed, application.arg(i), point.arguments().get(i));
            }
        }
        return fixed;
    }

    /** At the wished and the solver's arguments, where the function has the solver's value, and at random. */
    private List<GraphPoint> points(SmtTerm application, Map<SmtTerm, SmtTerm> values) {
        List<GraphPoint> points = new ArrayList<>();
        Map<SmtTerm, SmtTerm> wished = new HashMap<>(wishes);
        wished.put(PI, Algebra.decimal(Math.PI));
        addPoint(application, arguments(application, wished, false), points);
        List<SmtTerm> solved = arguments(application, values, false);
        addPoint(application, solved, points);
        SmtTerm value = application.substitute(values);
        if (!application.variables().isEmpty()
                && value.isNumber()
                && solved.get(0).isNumber()) {
            double near = solved.get(0).number().doubleValue();
            for (double argument :
                    application.function().preimages(value.number().doubleValue(), near)) {
                if (Double.isFinite(argument)) {
                    points.add(new GraphPoint(List.of(Algebra.decimal(argument)), value, 0));
                }
            }
            for (int i = 0; i < RANDOM_POINTS; i++) {
                addPoint(application, arguments(application, values, true), points);
            }
        }
        if (attempt > 1) {
            Collections.shuffle(points, random);
        }
        return points.stream().distinct().toList();
    }

    private List<SmtTerm> arguments(SmtTerm application, Map<SmtTerm, SmtTerm> values, boolean shifted) {
        List<SmtTerm> arguments = new ArrayList<>();
        for (SmtTerm argument : application.args()) {
            SmtTerm offset = Algebra.decimal(shifted && !argument.variables().isEmpty() ? randomOffset(random) : 0);
            arguments.add(Algebra.add(
                    argument.substitute(values), argument.type() == Type.INT ? Algebra.round(offset) : offset));
        }
        return arguments;
    }

    /** Outside its domain a function's value is never read, so any will do. One that overflows gives no point. */
    private static void addPoint(SmtTerm application, List<SmtTerm> arguments, List<GraphPoint> points) {
        if (!arguments.stream().allMatch(SmtTerm::isNumber)) {
            return;
        }
        RealFunction function = application.function();
        SmtTerm folded = function.of(arguments);
        double[] at = new double[2];
        for (int i = 0; i < arguments.size(); i++) {
            at[i] = arguments.get(i).number().doubleValue();
        }
        double value = function.approximate(at[0], at[1]);
        if (folded.isNumber()) {
            points.add(new GraphPoint(arguments, folded, 0));
        } else if (Double.isNaN(value) || (Double.isInfinite(value) && at[0] == 0)) {
            points.add(new GraphPoint(arguments, Algebra.ZERO, 0));
        } else if (Double.isFinite(value + at[0])) {
            double size = Math.abs(value) + (function == RealFunction.SIN ? Math.abs(at[0]) : Double.MIN_NORMAL);
            points.add(new GraphPoint(arguments, Algebra.decimal(value), NUDGE * size));
        }
    }
}
