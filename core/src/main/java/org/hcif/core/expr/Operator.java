package org.hcif.core.expr;

/** A left-associative arithmetic operator. {@code div} rounds down, and {@code mod} has the divisor's sign. */
public enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    DIV("div"),
    MOD("mod");

    private final String text;

    Operator(String text) {
        this.text = text;
    }

    /** The canonical spelling. */
    public String text() {
        return text;
    }

    public boolean isAdditive() {
        return this == PLUS || this == MINUS;
    }
}
