package org.hcif.core.smt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hcif.core.expr.Type;
import org.hcif.core.smt.SmtTerm.Kind;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Builds numeric terms. Constants are folded exactly, like terms are collected, and integers have no upper limit. */
public final class Algebra {
    public static final SmtTerm ZERO = number(0);
    public static final SmtTerm ONE = number(1);

    private Algebra() {}

    public static SmtTerm number(long value) {
        return number(new BigFraction(value));
    }

    public static SmtTerm number(BigFraction value) {
        boolean whole = value.getDenominator().equals(BigInteger.ONE);
        return SmtTerm.of(Kind.NUMBER, whole ? Type.INT : Type.REAL, value, List.of());
    }

    /** The shortest decimal that rounds to a finite double: 0.1 is one tenth. */
    public static SmtTerm decimal(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return decimal(rounded);
            }
        }
    }

    public static SmtTerm decimal(BigDecimal value) {
        return number(new BigFraction(10).pow(-value.scale()).multiply(value.unscaledValue()));
    }

    public static SmtTerm add(SmtTerm a, SmtTerm b) {
        return sum(List.of(a, b));
    }

    public static SmtTerm subtract(SmtTerm a, SmtTerm b) {
        return add(a, negate(b));
    }

    public static SmtTerm negate(SmtTerm a) {
        return multiply(number(-1), a);
    }

    public static SmtTerm multiply(SmtTerm a, SmtTerm b) {
        return product(List.of(a, b));
    }

    public static SmtTerm divide(SmtTerm a, SmtTerm b) {
        return multiply(a, RealFunction.RECIPROCAL.of(b));
    }

    public static SmtTerm sum(List<SmtTerm> operands) {
        Map<SmtTerm, BigFraction> coefficients = new LinkedHashMap<>();
        for (SmtTerm operand : operands) {
            for (SmtTerm addend : addends(operand)) {
                coefficients.merge(monomial(addend), coefficient(addend), BigFraction::add);
            }
        }
        List<SmtTerm> addends = coefficients.entrySet().stream()
                .filter(entry -> entry.getValue().signum() != 0)
                .sorted(Map.Entry.comparingByKey(SmtTerm.ORDER))
                .map(entry -> multiply(number(entry.getValue()), entry.getKey()))
                .toList();
        return combined(Kind.SUM, addends, ZERO);
    }

    public static SmtTerm product(List<SmtTerm> operands) {
        BigFraction constant = BigFraction.ONE;
        List<SmtTerm> factors = new ArrayList<>();
        for (SmtTerm operand : operands) {
            for (SmtTerm factor : operand.kind() == Kind.PRODUCT ? operand.args() : List.of(operand)) {
                if (factor.isNumber()) {
                    constant = constant.multiply(factor.number());
                } else {
                    factors.add(factor);
                }
            }
        }
        SmtTerm scale = number(constant);
        if (scale.equals(ZERO)) {
            return ZERO;
        } else if (factors.size() == 1 && factors.get(0).kind() == Kind.SUM) {
            return sum(factors.get(0).args().stream()
                    .map(addend -> multiply(scale, addend))
                    .toList());
        }
        factors.sort(SmtTerm.ORDER);
        if (!scale.equals(ONE)) {
            factors.add(0, scale);
        }
        return combined(Kind.PRODUCT, factors, ONE);
    }

    private static SmtTerm combined(Kind kind, List<SmtTerm> operands, SmtTerm neutral) {
        if (operands.size() < 2) {
            return operands.isEmpty() ? neutral : operands.get(0);
        }
        boolean whole = operands.stream().allMatch(operand -> operand.type() == Type.INT);
        return SmtTerm.of(kind, whole ? Type.INT : Type.REAL, operands);
    }

    /** For an exponent of 0 or more. */
    public static SmtTerm power(SmtTerm base, int exponent) {
        return product(Collections.nCopies(exponent, base));
    }

    public static SmtTerm floor(SmtTerm a) {
        if (a.type() == Type.INT) {
            return a;
        } else if (a.isNumber()) {
            BigInteger numerator = a.number().getNumerator();
            BigInteger denominator = a.number().getDenominator();
            return number(new BigFraction(numerator.subtract(numerator.mod(denominator)), denominator));
        }
        // Z3 may search without end to relate two floors, so floor(x + 1) and floor(-x) are written with floor(x).
        SmtTerm constant = number(coefficientOf(ONE, a));
        if (hasMinusSign(subtract(a, constant))) {
            SmtTerm mirrored = negate(floor(negate(a)));
            return Logic.choose(Logic.equal(a, mirrored), mirrored, subtract(mirrored, ONE));
        }
        return add(floor(constant), SmtTerm.of(Kind.FLOOR, Type.INT, List.of(subtract(a, floor(constant)))));
    }

    /** The nearest integer; halves go up. */
    public static SmtTerm round(SmtTerm a) {
        return a.type() == Type.INT ? a : floor(add(a, number(BigFraction.ONE_HALF)));
    }

    /** Division that rounds down. */
    public static SmtTerm quotient(SmtTerm a, SmtTerm b) {
        boolean whole = a.type() == Type.INT && b.type() == Type.INT;
        return whole && !(a.isNumber() && b.isNumber())
                ? SmtTerm.of(Kind.QUOTIENT, Type.INT, List.of(a, b))
                : floor(divide(a, b));
    }

    /** The value of a variable that makes a term 0; null unless it occurs just once, with a constant factor. */
    static @Nullable SmtTerm root(SmtTerm term, SmtTerm variable) {
        BigFraction factor = coefficientOf(variable, term);
        SmtTerm rest = subtract(term, multiply(number(factor), variable));
        return factor.signum() == 0 || rest.variables().contains(variable)
                ? null
                : divide(rest, number(factor.negate()));
    }

    /** The degree of a term as a polynomial in a variable; infinite if it is no polynomial in that. */
    static double degreeIn(SmtTerm variable, SmtTerm term) {
        if (!term.variables().contains(variable)) {
            return 0;
        }
        DoubleStream degrees = term.args().stream().mapToDouble(arg -> degreeIn(variable, arg));
        return switch (term.kind()) {
            case VARIABLE -> 1;
            case SUM -> degrees.max().orElseThrow();
            case PRODUCT -> degrees.sum();
            case NUMBER, QUOTIENT, FLOOR, APPLICATION, IF, NEGATIVE, ZERO, NOT, AND, EXISTS -> Double.POSITIVE_INFINITY;
        };
    }

    static BigFraction coefficientOf(SmtTerm monomial, SmtTerm term) {
        return addends(term).stream()
                .filter(addend -> monomial(addend).equals(monomial))
                .map(Algebra::coefficient)
                .findFirst()
                .orElse(BigFraction.ZERO);
    }

    /** The size of the smallest coefficient of a term, or 1 if that is less. */
    static SmtTerm smallestCoefficient(SmtTerm term) {
        return number(addends(term).stream()
                .map(addend -> coefficient(addend).abs())
                .reduce(BigFraction.ONE, (a, b) -> a.compareTo(b) < 0 ? a : b));
    }

    /** True for exactly one of a term and its negation, unless both are 0. */
    public static boolean hasMinusSign(SmtTerm term) {
        return coefficient(addends(term).get(0)).signum() < 0;
    }

    private static List<SmtTerm> addends(SmtTerm term) {
        return term.kind() == Kind.SUM ? term.args() : List.of(term);
    }

    private static BigFraction coefficient(SmtTerm addend) {
        SmtTerm first = addend.kind() == Kind.PRODUCT ? addend.arg(0) : addend;
        return first.isNumber() ? first.number() : BigFraction.ONE;
    }

    private static SmtTerm monomial(SmtTerm addend) {
        if (addend.kind() == Kind.PRODUCT && addend.arg(0).isNumber()) {
            return combined(Kind.PRODUCT, addend.args().subList(1, addend.args().size()), ONE);
        }
        return addend.isNumber() ? ONE : addend;
    }
}
