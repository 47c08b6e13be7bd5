package org.hcif.core.expr;

/**
 * One word, number or sign of an expression.
 *
 * @param text the canonical spelling: {@code and} for {@code ∧}, and the declared name for any spelling of a variable
 * @param span what was typed; empty for the prime of a dotted letter, which lies inside its name
 */
public record Token(Kind kind, String text, Span span) {
    public enum Kind {
        /** A variable, declared or not. */
        NAME,
        BUILT_IN,
        FUNCTION,
        KEYWORD,
        NUMBER,
        SYMBOL,
        /** Characters that mean nothing in the language. */
        ERROR
    }

    /** Whether this is the keyword or symbol with that canonical spelling. */
    public boolean is(String spelling) {
        return (kind == Kind.SYMBOL || kind == Kind.KEYWORD) && text.equals(spelling);
    }
}
