package org.hcif.core.term;

/** An operation has no value: a division by zero, an overflow, an argument outside a function's domain. */
public final class Undefined extends RuntimeException {
    public Undefined(String cause) {
        super(cause, null, false, false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public static Undefined divisionByZero() {
        return new Undefined("division by zero");
    }

    static Undefined overflow() {
        return new Undefined("overflow");
    }

    /** The argument of {@code op} lies outside its domain. */
    public static Undefined outsideDomain(Op op) {
        return new Undefined(
                switch (op) {
                    case SQRT -> "square root of a negative number";
                    case LN, LOG10 -> "logarithm of zero or a negative number";
                    case ASIN, ACOS -> "asin or acos of a number outside [-1, 1]";
                    case TAN -> "tan at a pole, where cos is zero";
                    default -> "fractional power of a negative number";
                });
    }
}
