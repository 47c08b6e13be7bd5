package org.hcif.core.flow.equations;

import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Judge;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates predicates using only the signs of smooth terms. Every corner, jump, pole and domain boundary is the zero
 * of a smooth subterm: for {@code abs(x - 1)} it is {@code x - 1}. Asking for that sign selects the branch and, during
 * a delay, starts a detector that finds where the branch changes.
 */
public final class PiecewiseJudge implements Judge {
    /** Gives the sign of a smooth, moving term. */
    public interface Signs {
        /** {@code edge} says that zero is the edge of a root's domain, which can be reached and not left again. */
        int of(Term smooth, boolean edge);
    }

    private static final Term HALF_PI = Terms.decimal(Math.PI / 2);

    private final Evaluator evaluator;
    private final Signs signs;

    public PiecewiseJudge(Evaluator evaluator, Signs signs) {
        this.evaluator = evaluator;
        this.signs = signs;
    }

    @Override
    public boolean holds(Term predicate) {
        if (!predicate.isMoving()) {
            return evaluator.holds(predicate);
        }
        return switch (predicate.op()) {
            case NOT -> !holds(predicate.arg(0));
            case AND -> !anyIs(false, predicate);
            case OR -> anyIs(true, predicate);
            case IF -> holds(predicate.arg(holds(predicate.arg(0)) ? 1 : 2));
            default -> compare(predicate.relation(), smooth(predicate.arg(0)), smooth(predicate.arg(1)));
        };
    }

    private boolean anyIs(boolean wanted, Term junction) {
        for (Term operand : junction.args()) {
            if (holds(operand) == wanted) {
                return true;
            }
        }
        return false;
    }

    private boolean compare(Relation relation, Term left, Term right) {
        return (left.isMoving() || right.isMoving())
                ? relation.holds(signOfSmooth(Terms.subtract(left, right), false))
                : evaluator.holds(Terms.compare(relation, left, right));
    }

    @Override
    public int sign(Term number) {
        return signOfSmooth(smooth(number), false);
    }

    @Override
    public long whole(Term integer) {
        return evaluator.whole(smooth(integer));
    }

    @Override
    public Term constant(Term term) {
        return evaluator.constant(term);
    }

    /** Whether a term cannot be told from 0 at the start of the stretch. */
    boolean isZero(Term term) {
        return evaluator.sign(term) == 0;
    }

    /** The same judge with another source of signs. */
    PiecewiseJudge withSigns(Signs others) {
        return new PiecewiseJudge(evaluator, others);
    }

    int signOfSmooth(Term smooth, boolean edge) {
        if (!smooth.isMoving()) {
            return evaluator.sign(smooth);
        }
        int known = signOfRoot(smooth);
        return known != 0 ? known : signs.of(smooth, edge);
    }

    /**
     * The sign of a multiple of a square root; 0 for any other term. In a smooth term its argument is known to be
     * positive, which the root's own values show only later, as it magnifies the error near zero.
     */
    private int signOfRoot(Term smooth) {
        return switch (smooth.op()) {
            case SQRT -> smooth.isMoving() ? 1 : 0;
            case NEGATE -> -signOfRoot(smooth.arg(0));
            case DIVIDE -> {
                int sign = smooth.arg(1).isMoving() ? 0 : signOfRoot(smooth.arg(0));
                yield sign == 0 ? 0 : sign * evaluator.sign(smooth.arg(1));
            }
            default -> 0;
        };
    }

    /** A term without branches that has the same value for as long as this judge's answers hold. */
    Term smooth(Term term) {
        return term.isKinked() ? new Rewriter(this::withoutKink).rewrite(term) : term;
    }

    private @Nullable Term withoutKink(Term term) {
        if (!term.isKinked()) {
            return term;
        }
        if (term.type() == Type.BOOL) {
            return Terms.bool(holds(term));
        }
        if (term.op() == Op.IF) {
            return smooth(term.arg(holds(term.arg(0)) ? 1 : 2));
        }
        return switch (term.op()) {
            case NEGATE, ADD, SUBTRACT, MULTIPLY, ROOT -> null;
            default ->
                branch(Terms.rebuild(
                        term, term.args().stream().map(this::smooth).toArray(Term[]::new)));
        };
    }

    /** For an operation whose operands are smooth. */
    private Term branch(Term term) {
        if (!term.isMoving()) {
            return term;
        }
        Term a = term.arg(0);
        return switch (term.op()) {
            case ABS -> Terms.multiply(Terms.whole(signOfSmooth(a, false)), a);
            case SIGN -> Terms.whole(signOfSmooth(a, false));
            case MIN, MAX -> {
                boolean firstIsLess = signOfSmooth(Terms.subtract(a, term.arg(1)), false) <= 0;
                yield term.arg(firstIsLess == (term.op() == Op.MIN) ? 0 : 1);
            }
            case FLOOR -> floor(a);
            case DIVIDE -> require(signOfSmooth(term.arg(1), false) != 0, term);
            case TAN -> require(signOfSmooth(Terms.apply(Op.COS, a), false) != 0, term);
            case LN, LOG10 -> require(signOfSmooth(a, false) > 0, term);
            case SQRT -> root(term);
            case POWER -> power(term);
            case ASIN, ACOS -> arcsine(term);
            case ATAN2 -> angle(a, term.arg(1));
            default -> term;
        };
    }

    private static Term require(boolean defined, Term term) {
        if (!defined) {
            throw term.op() == Op.DIVIDE ? Undefined.divisionByZero() : Undefined.outsideDomain(term.op());
        }
        return term;
    }

    private Term floor(Term a) {
        long nearest = evaluator.whole(Terms.apply(Op.FLOOR, Terms.add(a, Terms.real(0.5, 0))));
        int side = signOfSmooth(Terms.subtract(a, Terms.whole(nearest)), false);
        if (side != 0) {
            signOfSmooth(Terms.subtract(a, Terms.whole(nearest + side)), false);
        }
        return Terms.whole(side < 0 ? nearest - 1 : nearest);
    }

    private Term root(Term term) {
        int sign = signOfSmooth(term.arg(0), true);
        return sign == 0 ? Terms.ZERO : require(sign > 0, term);
    }

    private Term power(Term term) {
        Term exponent = term.arg(1);
        double value = evaluator.real(exponent);
        boolean whole = !exponent.isMoving() && Math.abs(value - Math.rint(value)) <= evaluator.radius();
        Term fixed = whole ? Terms.apply(Op.POWER, term.arg(0), Terms.real(Math.rint(value), 0)) : term;
        if (whole && Math.rint(value) >= 0) {
            return fixed;
        }
        if (signOfSmooth(exponent, false) < 0 && signOfSmooth(term.arg(0), false) == 0) {
            throw Undefined.divisionByZero();
        }
        return whole ? fixed : root(term);
    }

    private Term arcsine(Term term) {
        for (int end = -1; end <= 1; end += 2) {
            int outside = end * signOfSmooth(Terms.subtract(term.arg(0), Terms.whole(end)), true);
            if (outside >= 0) {
                return require(outside == 0, Terms.apply(term.op(), Terms.whole(end)));
            }
        }
        return term;
    }

    /** atan2 through the quotient that is at most 1, which has no pole nearby. */
    private Term angle(Term y, Term x) {
        if (signOfSmooth(Terms.subtract(Terms.multiply(x, x), Terms.multiply(y, y)), false) < 0) {
            Term axis = Terms.multiply(Terms.whole(signOfSmooth(y, false)), HALF_PI);
            return Terms.subtract(axis, Terms.apply(Op.ATAN, Terms.divide(x, y)));
        }
        int side = signOfSmooth(x, false);
        if (side == 0) {
            return Terms.ZERO;
        }
        int quarters = side > 0 ? 0 : signOfSmooth(y, false) < 0 ? -2 : 2;
        return Terms.add(Terms.apply(Op.ATAN, Terms.divide(y, x)), Terms.multiply(Terms.whole(quarters), HALF_PI));
    }
}
