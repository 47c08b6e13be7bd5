package org.hcif.core.term;

/** What a term does. */
public enum Op {
    CONSTANT,
    OLD,
    NEXT,
    /** The last known value of a dependent slot, not its definition: where Newton's method starts. */
    HELD,
    /** An unknown or a parameter inside an {@link EquationSystem}. */
    ARGUMENT,
    NEGATE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    /** On integers only. */
    DIV,
    /** On integers only. */
    MOD,
    FLOOR,
    ABS,
    SIGN,
    MIN,
    MAX,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    ATAN2,
    SINH,
    COSH,
    TANH,
    EXP,
    LN,
    LOG10,
    SQRT,
    /** One unknown of the solution of an {@link EquationSystem}. */
    ROOT,
    IF,
    COMPARE,
    NOT,
    AND,
    OR;

    /** Whether it chooses between branches, so that its graph has a corner or a jump. */
    boolean branches() {
        return switch (this) {
            case DIV, MOD, FLOOR, ABS, SIGN, MIN, MAX, ATAN2, IF, COMPARE, NOT, AND, OR -> true;
            default -> false;
        };
    }

    /**
     * The value of a smooth operation; {@code b} is ignored by those of one argument. Roots and arcsines are continued
     * with their value at the edge of their domain, so that a trial step may overshoot an edge that is watched anyway.
     */
    double apply(double a, double b) {
        return switch (this) {
            case NEGATE -> -a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> power(a, b);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(Math.max(-1, Math.min(1, a)));
            case ACOS -> Math.acos(Math.max(-1, Math.min(1, a)));
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a + 0.0, b + 0.0);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SQRT -> Math.sqrt(Math.max(0, a));
            default -> throw new IllegalStateException(this + " is not a smooth operation");
        };
    }

    private static double power(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        }
        if (exponent == 3) {
            return base * base * base;
        }
        return Math.pow(base < 0 && exponent != Math.rint(exponent) ? 0 : base, exponent);
    }
}
