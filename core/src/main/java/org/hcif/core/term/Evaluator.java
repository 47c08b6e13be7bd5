package org.hcif.core.term;

import java.util.IdentityHashMap;
import org.hcif.core.expr.Type;
import org.jspecify.annotations.Nullable;

/** Evaluates terms in one valuation: integers exactly, and reals with a radius within which they count as equal. */
public final class Evaluator implements Judge {
    private final Valuation valuation;
    private @Nullable IdentityHashMap<Term, double[]> shared;

    /** The radius of the real that was computed last. */
    private double radius;

    public Evaluator(Valuation valuation) {
        this.valuation = valuation;
    }

    @Override
    public boolean holds(Term predicate) {
        return switch (predicate.op()) {
            case CONSTANT -> predicate.whole() != 0;
            case OLD -> wholeOf(predicate.slot()) != 0;
            case NOT -> !holds(predicate.arg(0));
            case AND -> !anyIs(false, predicate);
            case OR -> anyIs(true, predicate);
            case IF -> holds(branch(predicate));
            case COMPARE -> predicate.relation().holds(compare(predicate.arg(0), predicate.arg(1)));
            default -> throw new IllegalArgumentException("not a closed predicate: " + predicate);
        };
    }

    /** Like {@link #holds}, but a predicate without a value does not hold. */
    public boolean holdsIfDefined(Term predicate) {
        try {
            return holds(predicate);
        } catch (Undefined undefined) {
            return false;
        }
    }

    private boolean anyIs(boolean wanted, Term junction) {
        for (Term operand : junction.args) {
            if (holds(operand) == wanted) {
                return true;
            }
        }
        return false;
    }

    private Term branch(Term conditional) {
        return conditional.arg(holds(conditional.arg(0)) ? 1 : 2);
    }

    private int compare(Term left, Term right) {
        if (left.type() != Type.REAL && right.type() != Type.REAL) {
            return Long.compare(whole(left), whole(right));
        }
        double a = real(left);
        double ra = radius;
        double difference = a - real(right);
        return signWithin(difference, ra + radius);
    }

    @Override
    public int sign(Term number) {
        if (number.type() != Type.REAL) {
            return Long.signum(whole(number));
        }
        double value = real(number);
        return signWithin(value, radius);
    }

    public static int signWithin(double value, double radius) {
        if (Double.isNaN(value)) {
            throw Undefined.overflow();
        }
        return Math.abs(value) <= radius ? 0 : value > 0 ? 1 : -1;
    }

    @Override
    public Term constant(Term term) {
        return switch (term.type()) {
            case BOOL -> Terms.bool(holds(term));
            case INT -> Terms.whole(whole(term));
            case REAL -> {
                double value = real(term);
                if (!Double.isFinite(value)) {
                    throw Undefined.overflow();
                }
                yield Terms.real(value, radius);
            }
        };
    }

    /** The radius of the last result of {@link #real}. */
    public double radius() {
        return radius;
    }

    /** The value of any term as a number. */
    public double real(Term term) {
        if (term.type() != Type.REAL) {
            double value = (double) whole(term);
            radius = Math.abs(value) <= 0x1p53 ? 0 : Math.ulp(value);
            return value;
        }
        if (!term.isLarge()) {
            return realAfresh(term);
        }
        if (shared == null) {
            shared = new IdentityHashMap<>();
        }
        IdentityHashMap<Term, double[]> known = shared;
        double[] result = known.get(term);
        if (result == null) {
            result = new double[] {realAfresh(term), radius};
            known.put(term, result);
        }
        radius = result[1];
        return result[0];
    }

    private double realAfresh(Term term) {
        return switch (term.op()) {
            case CONSTANT -> {
                radius = term.radius();
                yield term.value();
            }
            case OLD -> {
                radius = valuation.radius(term.slot());
                yield defined(term.slot());
            }
            case HELD -> {
                radius = 0;
                yield valuation.value(term.slot());
            }
            case IF -> real(branch(term));
            case ABS -> Math.abs(real(term.arg(0)));
            case MIN, MAX -> extreme(term);
            case ROOT -> root(term);
            default -> smooth(term);
        };
    }

    private double defined(Slot slot) {
        double value = valuation.value(slot);
        if (Double.isNaN(value)) {
            throw new Undefined("the equations give " + slot.name() + " no value");
        }
        return value;
    }

    private long wholeOf(Slot slot) {
        defined(slot);
        return valuation.whole(slot);
    }

    private double extreme(Term term) {
        double a = real(term.arg(0));
        double ra = radius;
        double b = real(term.arg(1));
        if (term.op() == Op.MIN ? a <= b : a >= b) {
            radius = ra;
            return a;
        }
        return b;
    }

    private double root(Term term) {
        double[] values = new double[term.args.length];
        double[] radii = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = real(term.args[i]);
            radii[i] = radius;
        }
        int index = (int) term.whole();
        double value = term.system().solve(values)[index];
        if (Double.isNaN(value)) {
            throw new Undefined("Newton's method finds no solution");
        }
        radius = term.system().radii(values, radii)[index];
        return value;
    }

    private double smooth(Term term) {
        Op op = term.op();
        double a = real(term.arg(0));
        double ra = radius;
        double b = term.args.length > 1 ? real(term.arg(1)) : a;
        double rb = term.args.length > 1 ? radius : 0;
        if (op == Op.POWER && Math.abs(b - Math.rint(b)) <= rb) {
            b = Math.rint(b);
        }
        checkDomain(op, a, ra, b, rb);
        double result = op.apply(a, b);
        radius = Radii.of(op, a, ra, b, rb, result);
        if (op == Op.TAN && Double.isNaN(radius)) {
            throw Undefined.outsideDomain(op);
        }
        // An exponential may pass the largest double on the way to a result, as in 1 / (1 + exp(1000)).
        boolean saturates =
                op == Op.EXP || op == Op.SINH || op == Op.COSH || Double.isInfinite(a) || Double.isInfinite(b);
        if (Double.isNaN(result) || (Double.isInfinite(result) && !saturates)) {
            throw Undefined.overflow();
        }
        return result;
    }

    private static void checkDomain(Op op, double a, double ra, double b, double rb) {
        if ((op == Op.DIVIDE && Radii.nearPole(b, rb)) || (op == Op.POWER && b < 0 && Radii.nearPole(a, ra))) {
            throw Undefined.divisionByZero();
        }
        boolean outside = switch (op) {
            case SQRT -> a < -ra;
            case POWER -> a < -ra && b != Math.rint(b);
            case LN, LOG10 -> a < 0 || Radii.nearPole(a, ra);
            case ASIN, ACOS -> Math.abs(a) > 1 + ra;
            default -> false;
        };
        if (outside) {
            throw Undefined.outsideDomain(op);
        }
    }

    /** The value of an integer, or of a predicate as 0 or 1. */
    @Override
    public long whole(Term term) {
        if (term.type() == Type.BOOL) {
            return holds(term) ? 1 : 0;
        }
        return switch (term.op()) {
            case CONSTANT -> term.whole();
            case OLD -> wholeOf(term.slot());
            case IF -> whole(branch(term));
            case SIGN -> sign(term.arg(0));
            case FLOOR -> floor(term.arg(0));
            default -> Integers.apply(term.op(), whole(term.arg(0)), term.args.length > 1 ? whole(term.arg(1)) : 0);
        };
    }

    private long floor(Term term) {
        if (term.type() == Type.INT) {
            return whole(term);
        }
        double value = real(term);
        if (Math.abs(value) >= 0x1p63) {
            throw Integers.overflow();
        }
        double nearest = Math.rint(value);
        return (long) (Math.abs(value - nearest) <= radius ? nearest : Math.floor(value));
    }
}
