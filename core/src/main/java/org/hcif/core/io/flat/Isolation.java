package org.hcif.core.io.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Operator;
import org.hcif.core.expr.Span;
import org.jspecify.annotations.Nullable;

/** Solves an equation for an unknown that occurs once, by undoing the sums and products around it. */
final class Isolation {
    private Isolation() {}

    /** The value of the unknown in {@code side = value}, unless something else than + - * / surrounds it. */
    static @Nullable Expr solve(Expr side, Expr value, Predicate<Expr.Name> unknown) {
        if (side instanceof Expr.Name) {
            return value;
        } else if (side instanceof Expr.Negation negation) {
            return solve(negation.operand(), negated(value), unknown);
        }
        if (!(side instanceof Expr.Arithmetic arithmetic)
                || arithmetic.operators().contains(Operator.DIV)
                || arithmetic.operators().contains(Operator.MOD)) {
            return null;
        }
        List<Expr> operands = arithmetic.children();
        int at = 0;
        while (operands.get(at).names().stream().noneMatch(unknown)) {
            at++;
        }
        Expr rest = value;
        for (int i = operands.size() - 1; i > at; i--) {
            rest = apply(rest, inverse(arithmetic.operators().get(i - 1)), operands.get(i));
        }
        if (at > 0) {
            Expr before = at == 1
                    ? operands.get(0)
                    : new Expr.Arithmetic(
                            operands.subList(0, at), arithmetic.operators().subList(0, at - 1), Span.NONE);
            Operator operator = arithmetic.operators().get(at - 1);
            boolean commutes = operator == Operator.PLUS || operator == Operator.TIMES;
            rest = commutes ? apply(rest, inverse(operator), before) : apply(before, operator, rest);
        }
        return solve(operands.get(at), rest, unknown);
    }

    private static Operator inverse(Operator operator) {
        return switch (operator) {
            case PLUS -> Operator.MINUS;
            case MINUS -> Operator.PLUS;
            case TIMES -> Operator.DIVIDE;
            default -> Operator.TIMES;
        };
    }

    static Expr apply(Expr left, Operator operator, Expr right) {
        if (operator.isAdditive() && left instanceof Expr.IntLiteral zero && zero.value() == 0) {
            return operator == Operator.PLUS ? right : negated(right);
        }
        List<Expr> operands = new ArrayList<>(List.of(left));
        List<Operator> operators = new ArrayList<>();
        if (left instanceof Expr.Arithmetic same && same.operators().get(0).isAdditive() == operator.isAdditive()) {
            operands = new ArrayList<>(same.children());
            operators.addAll(same.operators());
        }
        operands.add(right);
        operators.add(operator);
        return new Expr.Arithmetic(operands, operators, Span.NONE);
    }

    private static Expr negated(Expr value) {
        return value instanceof Expr.Negation negation ? negation.operand() : new Expr.Negation(value, Span.NONE);
    }
}
