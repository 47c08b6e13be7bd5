package org.hcif.core.smt;

import static org.hcif.core.smt.Algebra.ONE;
import static org.hcif.core.smt.Algebra.ZERO;
import static org.hcif.core.smt.Algebra.add;
import static org.hcif.core.smt.Algebra.multiply;
import static org.hcif.core.smt.Algebra.negate;
import static org.hcif.core.smt.Algebra.number;
import static org.hcif.core.smt.Logic.TRUE;
import static org.hcif.core.smt.Logic.and;
import static org.hcif.core.smt.Logic.atMost;
import static org.hcif.core.smt.Logic.equal;
import static org.hcif.core.smt.Logic.implies;
import static org.hcif.core.smt.Logic.less;
import static org.hcif.core.smt.Logic.or;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * What the solver is told about functions. It sees each application as a variable (Ackermann's reduction), with facts
 * that are true of the function. They define an algebraic function, and only narrow down a transcendental one.
 */
final class FunctionAxioms {
    /** Across a wider interval of arguments, the sine may rise noticeably above its values at both ends. */
    private static final double LARGEST_ERROR = 1e-9;

    /** Far more than the rounding of a library function. */
    private static final double SLACK = 1e-14;

    private FunctionAxioms() {}

    static SmtTerm of(List<SmtTerm> applications) {
        List<SmtTerm> facts = new ArrayList<>();
        for (SmtTerm one : applications) {
            facts.add(about(one));
            if (RealFunction.isTranscendental(one)) {
                facts.add(enclosure(one));
                applications.stream()
                        .filter(other -> !other.equals(one))
                        .forEach(other -> facts.add(about(one, other)));
            }
        }
        return and(facts);
    }

    /** For an algebraic function, this is its definition. */
    static SmtTerm about(SmtTerm y) {
        SmtTerm x = y.args().isEmpty() ? ZERO : y.arg(0);
        return switch (y.function()) {
            case RECIPROCAL -> or(equal(x, ZERO), equal(multiply(x, y), ONE));
            case ROOT ->
                or(
                        less(x, ZERO),
                        and(
                                atMost(ZERO, y),
                                equal(Algebra.power(y, y.arg(1).number().intValue()), x)));
            case SIN -> and(atMost(negate(ONE), y), atMost(y, ONE), implies(equal(x, ZERO), equal(y, ZERO)));
            case ASIN, ATAN -> sameOrder(x, ZERO, y, ZERO);
            case EXP -> and(less(ZERO, y), sameOrder(x, ZERO, y, ONE));
            case LN -> sameOrder(x, ONE, y, ZERO);
            case POWER -> implies(less(ZERO, x), less(ZERO, y));
            case PI, ATAN2 -> TRUE;
        };
    }

    private static SmtTerm about(SmtTerm one, SmtTerm other) {
        if (one.function() == RealFunction.EXP && other.function() == RealFunction.LN) {
            return implies(less(ZERO, other.arg(0)), sameOrder(one.arg(0), other, one, other.arg(0)));
        } else if (one.function() != other.function()) {
            return TRUE;
        }
        SmtTerm congruence = implies(
                and(IntStream.range(0, one.args().size())
                        .mapToObj(i -> equal(one.arg(i), other.arg(i)))
                        .toList()),
                equal(one, other));
        return switch (one.function()) {
            case ASIN, ATAN, EXP, LN -> sameOrder(one.arg(0), other.arg(0), one, other);
            case SIN ->
                RealFunction.cos(one.arg(0)).equals(other)
                        ? equal(add(multiply(one, one), multiply(other, other)), ONE)
                        : and(congruence, implies(equal(one.arg(0), negate(other.arg(0))), equal(one, negate(other))));
            case RECIPROCAL, ROOT, PI, ATAN2, POWER -> congruence;
        };
    }

    /** That a compares with b as c does with d. */
    private static SmtTerm sameOrder(SmtTerm a, SmtTerm b, SmtTerm c, SmtTerm d) {
        return and(equal(less(a, b), less(c, d)), equal(less(b, a), less(d, c)));
    }

    /** Narrow bounds on a constant such as π or ln 5. */
    private static SmtTerm enclosure(SmtTerm y) {
        SmtTerm argument = y.args().isEmpty() ? ZERO : y.arg(0);
        BigFraction pis = Algebra.coefficientOf(RealFunction.PI.of(), argument);
        SmtTerm rest = Algebra.subtract(argument, multiply(number(pis), RealFunction.PI.of()));
        if (y.args().size() > 1 || !rest.isNumber()) {
            return TRUE;
        }
        double x = rest.number().add(pis.multiply(new BigFraction(Math.PI))).doubleValue();
        double error = 2 * (Math.ulp(x) + pis.abs().doubleValue() * Math.ulp(Math.PI));
        double[] values = DoubleStream.of(x - error, x + error)
                .map(end -> y.function().approximate(end, 0))
                .sorted()
                .toArray();
        double slack = SLACK * Math.max(Math.abs(values[0]), Math.abs(values[1])) + Double.MIN_NORMAL;
        if (error > LARGEST_ERROR || !Double.isFinite(values[0] + values[1])) {
            return TRUE;
        }
        return and(
                less(number(new BigFraction(values[0] - slack)), y),
                less(y, number(new BigFraction(values[1] + slack))));
    }
}
