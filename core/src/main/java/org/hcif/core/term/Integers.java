package org.hcif.core.term;

/** 64-bit arithmetic in which overflow is an error. */
final class Integers {
    private Integers() {}

    static Undefined overflow() {
        return new Undefined("integer overflow");
    }

    static long apply(Op op, long a, long b) {
        if ((op == Op.DIV || op == Op.MOD) && b == 0) {
            throw Undefined.divisionByZero();
        }
        try {
            return switch (op) {
                case NEGATE -> Math.negateExact(a);
                case ADD -> Math.addExact(a, b);
                case SUBTRACT -> Math.subtractExact(a, b);
                case MULTIPLY -> Math.multiplyExact(a, b);
                case DIV -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
                case MOD -> Math.floorMod(a, b);
                case POWER -> power(a, b);
                case ABS -> Math.absExact(a);
                case MIN -> Math.min(a, b);
                case MAX -> Math.max(a, b);
                default -> throw new IllegalArgumentException(op + " is not an operation on integers");
            };
        } catch (ArithmeticException tooLarge) {
            throw overflow();
        }
    }

    private static long power(long base, long exponent) {
        if (exponent == 0) {
            return 1;
        }
        long half = power(base, exponent / 2);
        return Math.multiplyExact(Math.multiplyExact(half, half), exponent % 2 == 0 ? 1 : base);
    }
}
