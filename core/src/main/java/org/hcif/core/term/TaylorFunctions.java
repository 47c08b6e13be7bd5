package org.hcif.core.term;

import static org.hcif.core.term.TaylorModel.ANYTHING;
import static org.hcif.core.term.TaylorModel.DEGREE;

import java.util.function.IntToDoubleFunction;

/**
 * The smooth operations on Taylor models. A function is expanded about the value at θ = 0, with Lagrange's remainder.
 * Where its argument moves too far for that, the result is just the function's range.
 */
final class TaylorFunctions {
    private static final int ORDER = DEGREE + 1;
    private static final double[] INVERSE_FACTORIALS = {
        1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0, 1 / 40320.0
    };

    private TaylorFunctions() {}

    static TaylorModel apply(Op op, TaylorModel a, TaylorModel b) {
        return switch (op) {
            case NEGATE -> a.times(-1);
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.times(reciprocal(b));
            case POWER -> b.isConstant() ? power(a, b.coefficient(0)) : exp(b.times(ln(a)));
            case SIN -> wave(a, 0);
            case COS -> wave(a, 1);
            case TAN -> wave(a, 0).times(reciprocal(wave(a, 1)));
            case ASIN -> asin(a);
            case ACOS -> asin(a).times(-1).plus(Math.PI / 2);
            case ATAN -> atan(a);
            case SINH -> monotone(op, a, hyperbolic(a, 0));
            case COSH -> cosh(a);
            case TANH -> monotone(op, a, hyperbolic(a, 0).times(reciprocal(cosh(a))));
            case EXP -> exp(a);
            case LN -> ln(a);
            case LOG10 -> ln(a).times(1 / Math.log(10));
            case SQRT -> power(a, 0.5);
            default -> ANYTHING;
        };
    }

    /** Σ coefficient(k)·δᵏ, where {@code last} bounds the size of coefficient {@link #ORDER} wherever δ reaches. */
    private static TaylorModel series(TaylorModel delta, IntToDoubleFunction coefficient, double last) {
        double reach = delta.magnitude();
        if (!(reach <= 2)) {
            return ANYTHING;
        }
        TaylorModel sum = TaylorModel.of(coefficient.applyAsDouble(DEGREE));
        for (int k = DEGREE - 1; k >= 0; k--) {
            sum = sum.times(delta).plus(coefficient.applyAsDouble(k));
        }
        return sum.withErrors(sum.remainder() + last * Math.pow(reach, ORDER), sum.noise());
    }

    /** The Taylor model if it is a tighter enclosure than the interval, and otherwise the interval. */
    private static TaylorModel tightest(TaylorModel model, double low, double high) {
        if (Double.isNaN(low) || Double.isNaN(high)) {
            return ANYTHING;
        }
        return model.remainder() < (high - low) / 2 + model.noise()
                ? model.within(low, high)
                : TaylorModel.between(low, high);
    }

    private static TaylorModel monotone(Op op, TaylorModel a, TaylorModel model) {
        return tightest(model, op.apply(a.low(), 0), op.apply(a.high(), 0));
    }

    private static TaylorModel offset(TaylorModel a) {
        return a.plus(-a.coefficient(0));
    }

    private static TaylorModel exp(TaylorModel a) {
        TaylorModel delta = offset(a);
        TaylorModel growth =
                series(delta, k -> INVERSE_FACTORIALS[k], Math.exp(delta.magnitude()) * INVERSE_FACTORIALS[ORDER]);
        return monotone(Op.EXP, a, growth.times(Math.exp(a.coefficient(0))));
    }

    /** The sine, shifted by a number of quarter turns. */
    private static TaylorModel wave(TaylorModel a, int quarters) {
        double sin = Math.sin(a.coefficient(0));
        double cos = Math.cos(a.coefficient(0));
        double[] cycle = {sin, cos, -sin, -cos};
        return tightest(
                series(offset(a), k -> cycle[(k + quarters) % 4] * INVERSE_FACTORIALS[k], INVERSE_FACTORIALS[ORDER]),
                -1,
                1);
    }

    /** The hyperbolic sine, differentiated 0 or 1 times. Through exp it would lose a small argument to rounding. */
    private static TaylorModel hyperbolic(TaylorModel a, int derivative) {
        double[] cycle = {Math.sinh(a.coefficient(0)), Math.cosh(a.coefficient(0))};
        return series(
                offset(a),
                k -> cycle[(k + derivative) % 2] * INVERSE_FACTORIALS[k],
                Math.cosh(a.magnitude()) * INVERSE_FACTORIALS[ORDER]);
    }

    private static TaylorModel cosh(TaylorModel a) {
        double nearest = Math.max(0, Math.max(a.low(), -a.high()));
        return tightest(hyperbolic(a, 1), Math.cosh(nearest), Math.cosh(a.magnitude()));
    }

    private static TaylorModel ln(TaylorModel a) {
        double start = a.coefficient(0);
        if (!(a.low() > 0 && start > 0)) {
            return a.high() > 0 ? TaylorModel.between(Double.NEGATIVE_INFINITY, Math.log(a.high())) : ANYTHING;
        }
        IntToDoubleFunction coefficient = k -> k == 0 ? Math.log(start) : (k % 2 == 0 ? -1.0 : 1.0) / k;
        double last = Math.pow(Math.max(1, start / a.low()), ORDER) / ORDER;
        return monotone(Op.LN, a, series(offset(a).times(1 / start), coefficient, last));
    }

    private static TaylorModel reciprocal(TaylorModel a) {
        return a.isConstant() ? TaylorModel.of(1 / a.coefficient(0)) : power(a, -1);
    }

    private static TaylorModel power(TaylorModel a, double exponent) {
        boolean whole = exponent == Math.rint(exponent);
        if (whole && exponent >= 0 && exponent < Integer.MAX_VALUE) {
            return naturalPower(a, (int) exponent);
        }
        if (whole && a.high() < 0) {
            return power(a.times(-1), exponent).times(exponent % 2 == 0 ? 1 : -1);
        }
        double start = a.coefficient(0);
        double atLow = Op.POWER.apply(a.low(), exponent);
        double atHigh = Op.POWER.apply(a.high(), exponent);
        if (!(a.low() > 0 && start > 0)) {
            return a.low() <= 0 && exponent < 0
                    ? ANYTHING
                    : TaylorModel.between(Math.min(atLow, atHigh), Math.max(atLow, atHigh));
        }
        double[] binomials = new double[ORDER + 1];
        binomials[0] = 1;
        for (int k = 1; k <= ORDER; k++) {
            binomials[k] = binomials[k - 1] * (exponent - k + 1) / k;
        }
        double worst = (exponent < ORDER ? a.low() : a.high()) / start;
        double last = Math.abs(binomials[ORDER]) * Math.max(1, Math.pow(worst, exponent - ORDER));
        TaylorModel model = series(offset(a).times(1 / start), k -> binomials[k], last);
        return tightest(model.times(Math.pow(start, exponent)), Math.min(atLow, atHigh), Math.max(atLow, atHigh));
    }

    private static TaylorModel naturalPower(TaylorModel a, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? TaylorModel.of(1) : a;
        }
        TaylorModel half = naturalPower(a, exponent / 2);
        TaylorModel square = half.times(half).within(0, Double.POSITIVE_INFINITY);
        return exponent % 2 == 0 ? square : square.times(a);
    }

    /** By atan u = atan c + atan((u - c) / (1 + u·c)), which holds while the divisor is positive. */
    private static TaylorModel atan(TaylorModel a) {
        double start = a.coefficient(0);
        TaylorModel divisor = a.times(start).plus(1);
        if (!(divisor.low() > 0)) {
            return monotone(Op.ATAN, a, ANYTHING);
        }
        IntToDoubleFunction coefficient = k -> k == 0 ? Math.atan(start) : k % 2 == 0 ? 0 : (k % 4 == 1 ? 1.0 : -1) / k;
        return monotone(Op.ATAN, a, series(offset(a).times(reciprocal(divisor)), coefficient, 1.0 / ORDER));
    }

    private static TaylorModel asin(TaylorModel a) {
        return monotone(Op.ASIN, a, atan(a.times(power(a.times(a).times(-1).plus(1), -0.5))));
    }
}
