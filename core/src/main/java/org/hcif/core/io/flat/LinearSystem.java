package org.hcif.core.io.flat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Operator;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Span;
import org.hcif.core.term.Op;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;

/**
 * Solves linear equations with constant coefficients together, such as the two of a collision, by Gauss-Jordan
 * elimination. A row is a sum that equals 0, held as the coefficient of each summand.
 */
final class LinearSystem {
    private static final Expr ONE = Exprs.integer(1);
    private static final Term UNIT = Terms.real(1, 0);

    private final ConstantFolder constants;
    private final Predicate<Expr> hasUnknown;

    LinearSystem(ConstantFolder constants, Predicate<Expr> hasUnknown) {
        this.constants = constants;
        this.hasUnknown = hasUnknown;
    }

    /** The same conjunction, with each linear equation solved for an unknown of its own if there is one for each. */
    List<Expr> solve(List<Expr> conjuncts) {
        List<Expr> result = new ArrayList<>();
        Map<Expr, Map<Expr, Term>> rows = new LinkedHashMap<>();
        for (Expr conjunct : conjuncts) {
            Map<Expr, Term> row = new LinkedHashMap<>();
            if (!ExplicitEquations.isEquation(conjunct)
                    || !hasUnknown.test(conjunct)
                    || !add(conjunct.children().get(0), UNIT, row)
                    || !add(conjunct.children().get(1), Terms.negate(UNIT), row)) {
                result.add(conjunct);
                continue;
            }
            rows.forEach((unknown, earlier) -> eliminate(unknown, earlier, row));
            row.values().removeIf(LinearSystem::isZero);
            Expr pivot = row.keySet().stream().filter(hasUnknown).findFirst().orElse(null);
            if (pivot == null) {
                return conjuncts;
            }
            Term scale = row.getOrDefault(pivot, UNIT);
            row.replaceAll((summand, coefficient) -> Terms.apply(Op.DIVIDE, coefficient, scale));
            rows.values().forEach(earlier -> eliminate(pivot, row, earlier));
            rows.put(pivot, row);
        }
        rows.forEach((unknown, row) -> result.add(Exprs.compare(unknown, Relation.EQUAL, valueOf(unknown, row))));
        return result;
    }

    /** Adds {@code factor * expr} to a row; false if that is not linear in the unknowns. */
    private boolean add(Expr expr, Term factor, Map<Expr, Term> row) {
        Term value = constants.take(expr);
        if (value != null) {
            row.merge(ONE, Terms.apply(Op.MULTIPLY, factor, value), Terms::add);
            return true;
        } else if (expr instanceof Expr.Negation negation) {
            return add(negation.operand(), Terms.negate(factor), row);
        } else if (expr instanceof Expr.Arithmetic chain
                && chain.operators().stream().allMatch(Operator::isAdditive)) {
            boolean linear = true;
            for (int i = 0; i < chain.children().size(); i++) {
                boolean minus = i > 0 && chain.operators().get(i - 1) == Operator.MINUS;
                linear &= add(chain.children().get(i), minus ? Terms.negate(factor) : factor, row);
            }
            return linear;
        } else if (expr instanceof Expr.Name name) {
            row.merge(ExplicitEquations.key(name), factor, Terms::add);
            return true;
        } else if (!hasUnknown.test(expr)) {
            row.merge(expr, factor, Terms::add);
            return true;
        }
        return expr instanceof Expr.Arithmetic product && addProduct(product, factor, row);
    }

    /** One factor has the unknowns, and the others must be constants. */
    private boolean addProduct(Expr.Arithmetic product, Term factor, Map<Expr, Term> row) {
        Expr variable = null;
        Term scale = factor;
        for (int i = 0; i < product.children().size(); i++) {
            Operator operator = i == 0 ? Operator.TIMES : product.operators().get(i - 1);
            Term value = constants.take(product.children().get(i));
            if (value == null && variable == null && operator == Operator.TIMES) {
                variable = product.children().get(i);
            } else if (value != null && (operator == Operator.TIMES || operator == Operator.DIVIDE)) {
                scale = Terms.apply(operator == Operator.TIMES ? Op.MULTIPLY : Op.DIVIDE, scale, value);
            } else {
                return false;
            }
        }
        return variable != null && add(variable, scale, row);
    }

    /** Subtracts from a row the multiple of an unknown's own row that removes the unknown. */
    private static void eliminate(Expr unknown, Map<Expr, Term> own, Map<Expr, Term> row) {
        Term multiple = row.get(unknown);
        if (multiple != null) {
            own.forEach((summand, coefficient) ->
                    row.merge(summand, Terms.negate(Terms.apply(Op.MULTIPLY, multiple, coefficient)), Terms::add));
            row.remove(unknown);
        }
    }

    private static Expr valueOf(Expr unknown, Map<Expr, Term> row) {
        Expr sum = Exprs.integer(0);
        for (Map.Entry<Expr, Term> entry : row.entrySet()) {
            Term coefficient = entry.getValue();
            if (!entry.getKey().equals(unknown) && !isZero(coefficient)) {
                Expr size = ConstantFolder.literal(Terms.apply(Op.ABS, coefficient));
                Expr summand = entry.getKey().equals(ONE)
                        ? size
                        : size.equals(Exprs.real(1))
                                ? entry.getKey()
                                : new Expr.Arithmetic(
                                        List.of(size, entry.getKey()), List.of(Operator.TIMES), Span.NONE);
                sum = Isolation.apply(sum, coefficient.value() > 0 ? Operator.MINUS : Operator.PLUS, summand);
            }
        }
        return sum;
    }

    private static boolean isZero(Term coefficient) {
        if (!coefficient.isConstant()) {
            throw new Inexpressible("a coefficient of its linear equations has no value");
        }
        return Terms.compare(Relation.EQUAL, coefficient, Terms.ZERO).is(1);
    }
}
