package org.hcif.core.expr;

/** How tightly the operators bind, loosest first. */
enum Precedence {
    /** No operator at all. */
    NONE,
    IMPLICATION,
    DISJUNCTION,
    CONJUNCTION,
    ASSIGNMENT,
    COMPARISON,
    SUM,
    PRODUCT,
    NEGATION,
    POWER,
    ATOM;

    private static final Precedence[] ALL = values();

    Precedence tighter() {
        return ALL[ordinal() + 1];
    }

    boolean atLeast(Precedence other) {
        return compareTo(other) >= 0;
    }

    /** For the infix operators that are neither a {@link Relation} nor an {@link Operator}. */
    static Precedence ofInfix(Token token) {
        if (token.kind() != Token.Kind.SYMBOL && token.kind() != Token.Kind.KEYWORD) {
            return NONE;
        }
        return switch (token.text()) {
            case "=>" -> IMPLICATION;
            case "or" -> DISJUNCTION;
            case "and" -> CONJUNCTION;
            case ":=" -> ASSIGNMENT;
            case "in" -> COMPARISON;
            case "^" -> POWER;
            default -> NONE;
        };
    }
}
