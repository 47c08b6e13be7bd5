package org.hcif.core.term;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;

/** Builds terms, working out their types and folding constants. A constant part that is undefined stays unfolded. */
public final class Terms {
    public static final Term FALSE = Term.constant(Type.BOOL, 0, 0, 0);
    public static final Term TRUE = Term.constant(Type.BOOL, 1, 1, 0);
    public static final Term ZERO = whole(0);
    public static final Term ONE = whole(1);

    private Terms() {}

    public static Term bool(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static Term whole(long value) {
        return Term.constant(Type.INT, value, (double) value, 0);
    }

    /** A real that lies within {@code radius} of {@code value}. */
    public static Term real(double value, double radius) {
        return Term.constant(Type.REAL, 0, value + 0.0, radius);
    }

    /** A real as it was typed: unless it is a small whole number, the double may be a rounded form of it. */
    public static Term decimal(double value) {
        boolean exact = value == Math.rint(value) && Math.abs(value) <= 0x1p53;
        return real(value, exact ? 0 : Math.ulp(value));
    }

    /** A constant as a variable of this type holds it. For an integer, the caller checks that nothing was cut off. */
    public static Term converted(Term value, Type type) {
        if (value.type() == type) {
            return value;
        }
        return type == Type.INT ? apply(Op.FLOOR, value) : decimal(value.value());
    }

    public static Term held(Slot slot) {
        return Term.reference(Op.HELD, slot, slot.index(), Type.REAL, true);
    }

    public static Term negate(Term a) {
        return a.op() == Op.NEGATE ? a.arg(0) : apply(Op.NEGATE, a);
    }

    public static Term add(Term a, Term b) {
        return a.is(0) ? b : b.is(0) ? a : apply(Op.ADD, a, b);
    }

    public static Term subtract(Term a, Term b) {
        if (b.is(0)) {
            return a;
        }
        return a.is(0) ? negate(b) : a.equals(b) ? ZERO : apply(Op.SUBTRACT, a, b);
    }

    public static Term multiply(Term a, Term b) {
        if (a.is(0) || b.is(0)) {
            return ZERO;
        }
        if (a.is(1) || b.is(1)) {
            return a.is(1) ? b : a;
        }
        return a.is(-1) ? negate(b) : apply(Op.MULTIPLY, a, b);
    }

    public static Term divide(Term a, Term b) {
        return b.is(1) ? a : b.is(-1) ? negate(a) : apply(Op.DIVIDE, a, b);
    }

    /** An arithmetic operation as it stands: unlike {@link #multiply} and its kin, it never drops an operand. */
    public static Term apply(Op op, Term... args) {
        return folded(Term.of(op, typeOf(op, args), args));
    }

    private static Type typeOf(Op op, Term[] args) {
        boolean whole = args[0].type() == Type.INT && args[args.length - 1].type() == Type.INT;
        return switch (op) {
            case FLOOR, SIGN -> Type.INT;
            case NEGATE, ADD, SUBTRACT, MULTIPLY, DIV, MOD, ABS, MIN, MAX -> whole ? Type.INT : Type.REAL;
            case POWER -> whole && args[1].isNatural() ? Type.INT : Type.REAL;
            default -> Type.REAL;
        };
    }

    public static Term compare(Relation relation, Term left, Term right) {
        return folded(Term.comparison(relation, left, right));
    }

    /** The negation, pushed down to the comparisons. */
    public static Term not(Term a) {
        return switch (a.op()) {
            case CONSTANT -> bool(a.is(0));
            case NOT -> a.arg(0);
            case COMPARE -> compare(a.relation().negated(), a.arg(0), a.arg(1));
            case AND -> or(a.args().stream().map(Terms::not).toList());
            case OR -> and(a.args().stream().map(Terms::not).toList());
            default -> Term.of(Op.NOT, Type.BOOL, a);
        };
    }

    public static Term and(List<Term> operands) {
        return junction(Op.AND, operands);
    }

    public static Term or(List<Term> operands) {
        return junction(Op.OR, operands);
    }

    private static Term junction(Op op, List<Term> operands) {
        Term neutral = bool(op == Op.AND);
        List<Term> kept = new ArrayList<>(operands.size());
        for (Term operand : operands) {
            if (operand.op() == op) {
                kept.addAll(operand.args());
            } else if (!operand.isConstant()) {
                kept.add(operand);
            } else if (!operand.equals(neutral)) {
                return operand;
            }
        }
        if (kept.size() < 2) {
            return kept.isEmpty() ? neutral : kept.get(0);
        }
        return Term.of(op, Type.BOOL, kept.toArray(Term[]::new));
    }

    public static Term conditional(Term condition, Term then, Term otherwise) {
        if (condition.isConstant()) {
            return condition.is(1) ? then : otherwise;
        }
        return Term.of(Op.IF, then.type() == otherwise.type() ? then.type() : Type.REAL, condition, then, otherwise);
    }

    /** The same operation on other operands. */
    public static Term rebuild(Term term, Term[] args) {
        return switch (term.op()) {
            case COMPARE -> compare(term.relation(), args[0], args[1]);
            case NOT -> not(args[0]);
            case AND, OR -> junction(term.op(), List.of(args));
            case IF -> conditional(args[0], args[1], args[2]);
            case ROOT -> Term.root(term.system(), (int) term.whole(), args);
            case SUBTRACT -> args[0].equals(args[1]) ? ZERO : recomputed(term, args);
            default -> recomputed(term, args);
        };
    }

    /** Real arithmetic stays real when whole numbers are put into it, or it would overflow at 2⁶³. */
    private static Term recomputed(Term term, Term[] args) {
        return term.type() == Type.REAL ? folded(Term.of(term.op(), Type.REAL, args)) : apply(term.op(), args);
    }

    /** {@code abs}, {@code sign}, {@code min} or {@code max} spelt out with {@code if}; any other term as it is. */
    public static Term asConditional(Term term) {
        return switch (term.op()) {
            case ABS -> conditional(compare(Relation.AT_LEAST, term.arg(0), ZERO), term.arg(0), negate(term.arg(0)));
            case SIGN ->
                conditional(
                        compare(Relation.GREATER, term.arg(0), ZERO),
                        ONE,
                        conditional(compare(Relation.LESS, term.arg(0), ZERO), whole(-1), ZERO));
            case MIN -> conditional(compare(Relation.AT_MOST, term.arg(0), term.arg(1)), term.arg(0), term.arg(1));
            case MAX -> conditional(compare(Relation.AT_LEAST, term.arg(0), term.arg(1)), term.arg(0), term.arg(1));
            default -> term;
        };
    }

    private static Term folded(Term term) {
        for (Term arg : term.args) {
            if (!arg.isConstant()) {
                return term;
            }
        }
        try {
            return new Evaluator(Valuation.EMPTY).constant(term);
        } catch (Undefined undefined) {
            return term;
        }
    }
}
