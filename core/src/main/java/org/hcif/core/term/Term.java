package org.hcif.core.term;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;
import org.jspecify.annotations.Nullable;

/** An immutable, typed expression over slots. {@link Terms} builds them. Equal terms have the same structure. */
public final class Term {
    private static final int LARGE = 200;

    /** Past this many nodes, terms are equal only if identical: comparing two graphs as trees might never end. */
    private static final int HUGE = 100_000;

    private static final int MOVING = 1;
    private static final int UNKNOWN = 2;
    private static final int KINKED = 4;
    private static final Term[] NONE = {};

    final Term[] args;
    private final Op op;
    private final Type type;
    private final long whole;
    private final double value;
    private final double radius;
    private final @Nullable Object detail;
    private final int flags;
    private final int size;
    private final int hash;

    private Term(
            Op op, Type type, Term[] args, long whole, double value, double radius, @Nullable Object detail, int own) {
        this.op = op;
        this.type = type;
        this.args = args;
        this.whole = whole;
        this.value = value;
        this.radius = radius;
        this.detail = detail;
        int all = own;
        long nodes = 1;
        int code = 31 * (31 * op.ordinal() + Long.hashCode(whole)) + Double.hashCode(value);
        for (Term arg : args) {
            all |= arg.flags;
            nodes += arg.size;
            code = 1_000_003 * code + arg.hash;
        }
        this.flags = (all & MOVING) != 0 && isKink(op, args) ? all | KINKED : all;
        this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
        this.hash = code;
    }

    private static boolean isKink(Op op, Term[] args) {
        return switch (op) {
            case DIVIDE -> args[1].isMoving();
            case POWER -> !args[1].isNatural();
            case TAN, ASIN, ACOS, LN, LOG10, SQRT -> true;
            default -> op.branches();
        };
    }

    static Term constant(Type type, long whole, double value, double radius) {
        return new Term(Op.CONSTANT, type, NONE, whole, value, radius, null, 0);
    }

    static Term reference(Op op, Slot slot, int index, Type type, boolean moving) {
        return new Term(op, type, NONE, index, 0, 0, slot, (moving ? MOVING : 0) | (op == Op.NEXT ? UNKNOWN : 0));
    }

    static Term argument(int index) {
        return new Term(Op.ARGUMENT, Type.REAL, NONE, index, 0, 0, null, MOVING);
    }

    static Term of(Op op, Type type, Term... args) {
        return new Term(op, type, args, 0, 0, 0, null, 0);
    }

    static Term comparison(Relation relation, Term left, Term right) {
        return new Term(Op.COMPARE, Type.BOOL, new Term[] {left, right}, 0, 0, 0, relation, 0);
    }

    static Term root(EquationSystem system, int index, Term[] args) {
        return new Term(Op.ROOT, Type.REAL, args, index, 0, 0, system, 0);
    }

    public Op op() {
        return op;
    }

    public Type type() {
        return type;
    }

    public Term arg(int index) {
        return args[index];
    }

    public List<Term> args() {
        return Arrays.asList(args);
    }

    /** The value of an integer or boolean constant; the position of an argument or a root. */
    public long whole() {
        return whole;
    }

    /** The value of a constant. */
    public double value() {
        return value;
    }

    /** How far a constant may be from the real number that it stands for. */
    public double radius() {
        return radius;
    }

    public Slot slot() {
        return (Slot) Objects.requireNonNull(detail);
    }

    public Relation relation() {
        return (Relation) Objects.requireNonNull(detail);
    }

    EquationSystem system() {
        return (EquationSystem) Objects.requireNonNull(detail);
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** Whether it is exactly this number; false and true are 0 and 1. */
    public boolean is(double number) {
        return op == Op.CONSTANT && value == number && radius == 0;
    }

    public boolean isEquation() {
        return op == Op.COMPARE && relation() == Relation.EQUAL;
    }

    /** Whether it is one of the constants 0, 1, 2, and so on. */
    public boolean isNatural() {
        return op == Op.CONSTANT && value >= 0 && value == Math.rint(value);
    }

    /** Whether its value can change during a delay. */
    public boolean isMoving() {
        return (flags & MOVING) != 0;
    }

    /** Whether it holds a {@link Slot#next()}. */
    public boolean hasUnknown() {
        return (flags & UNKNOWN) != 0;
    }

    /** Whether it can meet a corner, a jump or the edge of a domain during a delay. */
    public boolean isKinked() {
        return (flags & KINKED) != 0;
    }

    /** Whether a walk over it should remember the parts that it has seen. */
    public boolean isLarge() {
        return size > LARGE;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Term term
                        && hash == term.hash
                        && size <= HUGE
                        && op == term.op
                        && type == term.type
                        && whole == term.whole
                        && value == term.value
                        && radius == term.radius
                        && Objects.equals(detail, term.detail)
                        && Arrays.equals(args, term.args));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return switch (op) {
            case CONSTANT -> Double.toString(value);
            case OLD -> slot().name();
            case NEXT -> slot().name() + "^+";
            default -> (op == Op.COMPARE ? relation().text() : op.name()) + (isLarge() ? "[...]" : args());
        };
    }
}
