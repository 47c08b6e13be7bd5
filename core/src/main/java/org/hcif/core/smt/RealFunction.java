package org.hcif.core.smt;

import static org.hcif.core.smt.Algebra.ONE;
import static org.hcif.core.smt.Algebra.ZERO;
import static org.hcif.core.smt.Algebra.add;
import static org.hcif.core.smt.Algebra.multiply;
import static org.hcif.core.smt.Algebra.negate;
import static org.hcif.core.smt.Algebra.number;
import static org.hcif.core.smt.Algebra.subtract;

import java.util.List;
import org.hcif.core.expr.Type;
import org.hcif.core.smt.SmtTerm.Kind;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The functions beyond polynomials. The language's others are written with these, as cos x is sin(x + π/2). Outside its
 * domain a function has an arbitrary value.
 */
enum RealFunction {
    RECIPROCAL,
    /** The root that is not negative; the second argument is its degree. */
    ROOT,
    PI,
    SIN,
    ASIN,
    ATAN,
    ATAN2,
    EXP,
    LN,
    POWER;

    /** No double holds a higher power of 2. */
    private static final int MAX_EXPONENT = 1100;

    private static final SmtTerm HALF = number(BigFraction.ONE_HALF);

    /** Whether a term applies a function that a polynomial equation defines, so that the solver knows it exactly. */
    static boolean isAlgebraic(SmtTerm term) {
        return term.kind() == Kind.APPLICATION && (term.function() == RECIPROCAL || term.function() == ROOT);
    }

    static boolean isTranscendental(SmtTerm term) {
        return term.kind() == Kind.APPLICATION && !isAlgebraic(term);
    }

    static SmtTerm halfPi() {
        return multiply(HALF, PI.of());
    }

    static SmtTerm cos(SmtTerm angle) {
        return SIN.of(add(angle, halfPi()));
    }

    SmtTerm of(SmtTerm... args) {
        return of(List.of(args));
    }

    SmtTerm of(List<SmtTerm> args) {
        SmtTerm first = args.isEmpty() ? ZERO : args.get(0);
        return switch (this) {
            case RECIPROCAL ->
                first.isNumber() && !first.equals(ZERO) ? number(first.number().reciprocal()) : application(args);
            case SIN -> sine(first);
            case ASIN, ATAN -> first.equals(ZERO) ? ZERO : application(args);
            case EXP -> first.equals(ZERO) ? ONE : application(args);
            case LN -> first.equals(ONE) ? ZERO : application(args);
            case POWER -> power(first, args.get(1));
            case ROOT, PI, ATAN2 -> application(args);
        };
    }

    private SmtTerm application(List<SmtTerm> args) {
        return SmtTerm.of(Kind.APPLICATION, Type.REAL, this, args);
    }

    /** A constant to a whole power is worked out. */
    private static SmtTerm power(SmtTerm base, SmtTerm exponent) {
        if (!base.isNumber()
                || !exponent.isNumber()
                || exponent.type() != Type.INT
                || exponent.number().abs().doubleValue() > MAX_EXPONENT) {
            return POWER.application(List.of(base, exponent));
        }
        SmtTerm power = number(base.number().pow(exponent.number().abs().intValue()));
        return exponent.number().signum() < 0 ? RECIPROCAL.of(power) : power;
    }

    /** Uses the symmetries of the sine, so that {@code cos(t - pi / 2)} and {@code -sin(-t)} are both {@code sin(t)}. */
    private static SmtTerm sine(SmtTerm angle) {
        SmtTerm halfTurns = number(Algebra.coefficientOf(PI.of(), angle));
        SmtTerm rest = subtract(angle, multiply(halfTurns, PI.of()));
        SmtTerm whole = Algebra.floor(halfTurns);
        if (Algebra.hasMinusSign(rest)) {
            return negate(sine(negate(angle)));
        } else if (!whole.equals(ZERO)) {
            SmtTerm reduced = sine(subtract(angle, multiply(whole, PI.of())));
            return whole.number().getNumerator().testBit(0) ? negate(reduced) : reduced;
        }
        return angle.equals(ZERO) ? ZERO : angle.equals(halfPi()) ? ONE : SIN.application(List.of(angle));
    }

    /** The derivative by the first argument; null for the functions that are too rare in conditions to need one. */
    @Nullable
    SmtTerm derivative(List<SmtTerm> args) {
        SmtTerm x = args.get(0);
        return switch (this) {
            case ROOT -> {
                SmtTerm degree = args.get(1);
                yield RECIPROCAL.of(
                        multiply(degree, Algebra.power(of(args), degree.number().intValue() - 1)));
            }
            case RECIPROCAL -> negate(Algebra.power(of(x), 2));
            case SIN -> cos(x);
            case ATAN -> RECIPROCAL.of(add(ONE, multiply(x, x)));
            case EXP -> of(x);
            case LN -> RECIPROCAL.of(x);
            case PI, ASIN, ATAN2, POWER -> null;
        };
    }

    /** The value, to within an ulp or two. Arguments that the function lacks are ignored. */
    double approximate(double a, double b) {
        return switch (this) {
            case RECIPROCAL -> 1 / a;
            case ROOT -> StrictMath.pow(a, 1 / b);
            case PI -> Math.PI;
            case SIN -> StrictMath.sin(a);
            case ASIN -> StrictMath.asin(a);
            case ATAN -> StrictMath.atan(a);
            case ATAN2 -> StrictMath.atan2(a, b);
            case EXP -> StrictMath.exp(a);
            case LN -> StrictMath.log(a);
            case POWER -> StrictMath.pow(a, b);
        };
    }

    /** Arguments at which a function of one argument has a value, close to {@code near}. Some may be NaN. */
    List<Double> preimages(double value, double near) {
        return switch (this) {
            case SIN -> {
                double turn = 2 * Math.PI;
                double start = turn * Math.floor(near / turn);
                double angle = StrictMath.asin(value);
                yield List.of(start + angle, start + Math.PI - angle, start + turn + angle, start - Math.PI - angle);
            }
            case ASIN -> List.of(Math.abs(value) <= Math.PI / 2 ? StrictMath.sin(value) : Double.NaN);
            case ATAN -> List.of(Math.abs(value) < Math.PI / 2 ? StrictMath.tan(value) : Double.NaN);
            case EXP -> List.of(StrictMath.log(value));
            case LN -> List.of(StrictMath.exp(value));
            case RECIPROCAL, ROOT, PI, ATAN2, POWER -> List.of();
        };
    }
}
