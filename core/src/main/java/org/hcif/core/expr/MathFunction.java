package org.hcif.core.expr;

import java.util.Locale;

/** A built-in function. {@code min} and {@code max} take two or more arguments; {@code round} takes halves up. */
public enum MathFunction {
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
    ABS,
    SIGN,
    MIN,
    MAX,
    FLOOR,
    CEIL,
    ROUND;

    /** The canonical spelling. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }
}
