package org.hcif.core.expr;

import java.util.List;
import java.util.Locale;

/** The table of built-in functions. {@code round} takes halves up. */
public enum MathFunction {
    SIN(Arity.ONE, Result.REAL),
    COS(Arity.ONE, Result.REAL),
    TAN(Arity.ONE, Result.REAL),
    ASIN(Arity.ONE, Result.REAL, "arcsin"),
    ACOS(Arity.ONE, Result.REAL, "arccos"),
    ATAN(Arity.ONE, Result.REAL, "arctan"),
    ATAN2(Arity.TWO, Result.REAL),
    SINH(Arity.ONE, Result.REAL),
    COSH(Arity.ONE, Result.REAL),
    TANH(Arity.ONE, Result.REAL),
    EXP(Arity.ONE, Result.REAL),
    LN(Arity.ONE, Result.REAL),
    LOG10(Arity.ONE, Result.REAL),
    SQRT(Arity.ONE, Result.REAL),
    ABS(Arity.ONE, Result.AS_ARGUMENTS),
    SIGN(Arity.ONE, Result.INT, "sgn"),
    MIN(Arity.TWO_OR_MORE, Result.AS_ARGUMENTS),
    MAX(Arity.TWO_OR_MORE, Result.AS_ARGUMENTS),
    FLOOR(Arity.ONE, Result.INT),
    CEIL(Arity.ONE, Result.INT),
    ROUND(Arity.ONE, Result.INT);

    private enum Arity {
        ONE,
        TWO,
        TWO_OR_MORE
    }

    private enum Result {
        REAL,
        INT,
        AS_ARGUMENTS
    }

    private final Arity arity;
    private final Result result;
    private final String alias;

    MathFunction(Arity arity, Result result) {
        this(arity, result, "");
    }

    MathFunction(Arity arity, Result result, String alias) {
        this.arity = arity;
        this.result = result;
        this.alias = alias;
    }

    /** The canonical spelling. */
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Every accepted spelling, in lower case. */
    List<String> spellings() {
        return alias.isEmpty() ? List.of(text()) : List.of(text(), alias);
    }

    public int leastArguments() {
        return arity == Arity.ONE ? 1 : 2;
    }

    /** Whether it takes any number of further arguments. */
    public boolean isVariadic() {
        return arity == Arity.TWO_OR_MORE;
    }

    /** Whether the result is an integer or a real just as the arguments are. */
    public boolean keepsType() {
        return result == Result.AS_ARGUMENTS;
    }

    /** @param arguments {@code INT} if all arguments are integers, and else {@code REAL} */
    public Type resultType(Type arguments) {
        return switch (result) {
            case REAL -> Type.REAL;
            case INT -> Type.INT;
            case AS_ARGUMENTS -> arguments;
        };
    }
}
