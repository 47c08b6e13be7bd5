package org.hcif.core.expr;

/** A comparison operator. */
public enum Relation {
    EQUAL("=", "="),
    NOT_EQUAL("!=", "≠"),
    LESS("<", "<"),
    AT_MOST("<=", "≤"),
    GREATER(">", ">"),
    AT_LEAST(">=", "≥");

    private final String text;
    private final String symbol;

    Relation(String text, String symbol) {
        this.text = text;
        this.symbol = symbol;
    }

    /** The canonical spelling. */
    public String text() {
        return text;
    }

    /** The typeset form. */
    public String symbol() {
        return symbol;
    }

    /** Whether the relation holds when left minus right has this sign. */
    public boolean holds(int sign) {
        return switch (this) {
            case EQUAL -> sign == 0;
            case NOT_EQUAL -> sign != 0;
            case LESS -> sign < 0;
            case AT_MOST -> sign <= 0;
            case GREATER -> sign > 0;
            case AT_LEAST -> sign >= 0;
        };
    }

    public Relation negated() {
        return switch (this) {
            case EQUAL -> NOT_EQUAL;
            case NOT_EQUAL -> EQUAL;
            case LESS -> AT_LEAST;
            case AT_MOST -> GREATER;
            case GREATER -> AT_MOST;
            case AT_LEAST -> LESS;
        };
    }

    /** The relation with its sides swapped. */
    public Relation mirrored() {
        return switch (this) {
            case EQUAL, NOT_EQUAL -> this;
            case LESS -> GREATER;
            case AT_MOST -> AT_LEAST;
            case GREATER -> LESS;
            case AT_LEAST -> AT_MOST;
        };
    }
}
