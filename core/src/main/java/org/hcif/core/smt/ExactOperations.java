package org.hcif.core.smt;

import static org.hcif.core.smt.Algebra.ONE;
import static org.hcif.core.smt.Algebra.ZERO;
import static org.hcif.core.smt.Algebra.add;
import static org.hcif.core.smt.Algebra.divide;
import static org.hcif.core.smt.Algebra.multiply;
import static org.hcif.core.smt.Algebra.negate;
import static org.hcif.core.smt.Algebra.number;
import static org.hcif.core.smt.Algebra.subtract;
import static org.hcif.core.smt.Logic.and;
import static org.hcif.core.smt.Logic.atMost;
import static org.hcif.core.smt.Logic.choose;
import static org.hcif.core.smt.Logic.equal;
import static org.hcif.core.smt.Logic.less;
import static org.hcif.core.smt.Logic.not;
import static org.hcif.core.smt.PartialTerm.total;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hcif.core.expr.MathFunction;
import org.hcif.core.expr.Operator;
import org.hcif.core.expr.Type;
import org.hipparchus.fraction.BigFraction;

/** The language's arithmetic and functions on exact terms, each with its domain. */
final class ExactOperations {
    /** A higher power or root than this is not written out as a polynomial. */
    private static final int MAX_DEGREE = 32;

    /** A function of one integer with at most this many values is written out as a table. */
    private static final int MAX_TABLE = 64;

    private static final SmtTerm TWO = number(2);

    private ExactOperations() {}

    static PartialTerm arithmetic(List<SmtTerm> operands, List<Operator> operators) {
        List<SmtTerm> addends = new ArrayList<>();
        List<SmtTerm> domain = new ArrayList<>();
        SmtTerm last = operands.get(0);
        for (int i = 0; i < operators.size(); i++) {
            Operator operator = operators.get(i);
            SmtTerm next = operands.get(i + 1);
            if (operator.isAdditive()) {
                addends.add(last);
            } else if (operator != Operator.TIMES) {
                domain.add(nonZero(next));
            }
            last = switch (operator) {
                case PLUS -> next;
                case MINUS -> negate(next);
                case TIMES -> multiply(last, next);
                case DIVIDE -> divide(last, next);
                case DIV -> Algebra.quotient(last, next);
                case MOD -> subtract(last, multiply(next, Algebra.quotient(last, next)));
            };
        }
        addends.add(last);
        return new PartialTerm(Algebra.sum(addends), and(domain));
    }

    static PartialTerm power(SmtTerm base, SmtTerm exponent) {
        return tabulated(exponent, value -> powerOf(base, value));
    }

    private static PartialTerm powerOf(SmtTerm base, SmtTerm exponent) {
        if (base.equals(RealFunction.EXP.of(ONE))) {
            return total(RealFunction.EXP.of(exponent));
        } else if (exponent.isNumber() && isModest(exponent.number())) {
            int numerator = exponent.number().getNumeratorAsInt();
            int degree = exponent.number().getDenominatorAsInt();
            SmtTerm root = degree == 1 ? base : RealFunction.ROOT.of(base, number(degree));
            SmtTerm power = Algebra.power(root, Math.abs(numerator));
            SmtTerm domain = degree == 1 ? Logic.TRUE : atMost(ZERO, base);
            return numerator >= 0
                    ? new PartialTerm(power, domain)
                    : new PartialTerm(divide(ONE, power), and(domain, nonZero(base)));
        }
        SmtTerm whole = equal(exponent, Algebra.floor(exponent));
        return new PartialTerm(
                RealFunction.POWER.of(base, exponent),
                Logic.or(less(ZERO, base), choose(equal(base, ZERO), atMost(ZERO, exponent), whole)));
    }

    private static boolean isModest(BigFraction exponent) {
        double size = exponent.getNumerator().abs().doubleValue();
        double degree = exponent.getDenominator().doubleValue();
        return degree <= MAX_DEGREE && size <= MAX_DEGREE;
    }

    static PartialTerm call(MathFunction function, List<SmtTerm> args) {
        SmtTerm x = args.get(0);
        SmtTerm belowOne = and(atMost(negate(ONE), x), atMost(x, ONE));
        return switch (function) {
            case ABS -> total(choose(less(x, ZERO), negate(x), x));
            case SIGN -> total(choose(less(x, ZERO), negate(ONE), choose(less(ZERO, x), ONE, ZERO)));
            case MIN ->
                total(args.stream().reduce((a, b) -> choose(less(b, a), b, a)).orElseThrow());
            case MAX ->
                total(args.stream().reduce((a, b) -> choose(less(a, b), b, a)).orElseThrow());
            case FLOOR -> total(Algebra.floor(x));
            case CEIL -> total(negate(Algebra.floor(negate(x))));
            case ROUND -> total(Algebra.round(x));
            case SQRT -> tabulated(x, value -> powerOf(value, number(BigFraction.ONE_HALF)));
            case SIN -> total(apply(RealFunction.SIN, x));
            case COS -> tabulated(x, value -> total(RealFunction.cos(value)));
            case TAN ->
                new PartialTerm(divide(RealFunction.SIN.of(x), RealFunction.cos(x)), nonZero(RealFunction.cos(x)));
            case ASIN -> new PartialTerm(apply(RealFunction.ASIN, x), belowOne);
            case ACOS -> new PartialTerm(subtract(RealFunction.halfPi(), apply(RealFunction.ASIN, x)), belowOne);
            case ATAN -> total(apply(RealFunction.ATAN, x));
            case ATAN2 -> total(RealFunction.ATAN2.of(args));
            case EXP -> total(exp(x));
            case SINH -> total(divide(subtract(exp(x), exp(negate(x))), TWO));
            case COSH -> total(divide(add(exp(x), exp(negate(x))), TWO));
            case TANH -> total(subtract(ONE, divide(TWO, add(exp(multiply(TWO, x)), ONE))));
            case LN -> new PartialTerm(apply(RealFunction.LN, x), less(ZERO, x));
            case LOG10 ->
                new PartialTerm(divide(apply(RealFunction.LN, x), RealFunction.LN.of(number(10))), less(ZERO, x));
        };
    }

    private static SmtTerm exp(SmtTerm x) {
        return apply(RealFunction.EXP, x);
    }

    private static SmtTerm apply(RealFunction function, SmtTerm x) {
        return tabulated(x, value -> total(function.of(value))).value();
    }

    /** Splits on the values of a small integer, since the solver knows more about {@code 2^3} than about {@code 2^n}. */
    private static PartialTerm tabulated(SmtTerm argument, Function<SmtTerm, PartialTerm> function) {
        SmtTerm variable = argument.variables().size() == 1
                ? argument.variables().iterator().next()
                : null;
        if (variable == null || variable.type() != Type.INT) {
            return function.apply(argument);
        }
        Long min = variable.declaration().min();
        Long max = variable.declaration().max();
        if (min == null || max == null || (double) max - min >= MAX_TABLE) {
            return function.apply(argument);
        }
        PartialTerm table = function.apply(argument.substitute(Map.of(variable, number(max))));
        for (long value = min; value < max; value++) {
            SmtTerm here = equal(variable, number(value));
            PartialTerm row = function.apply(argument.substitute(Map.of(variable, number(value))));
            table = new PartialTerm(
                    choose(here, row.value(), table.value()), choose(here, row.defined(), table.defined()));
        }
        return table;
    }

    private static SmtTerm nonZero(SmtTerm term) {
        return not(equal(term, ZERO));
    }
}
