package org.hcif.app.diagram.text;

/**
 * A piece of a formula that is never split.
 *
 * @param rank how bad a line break after it is; the lowest ranks are used first
 */
record Atom(TextLine line, int rank) {
    /** Between guard, action and reset. */
    static final int FIELD = 0;
    /** Between the outermost conjuncts. */
    static final int CONJUNCT = 1;
    /** The best break inside a conjunct. */
    static final int INNER = 2;

    static final int NEVER = Integer.MAX_VALUE;

    static Atom of(TextLine line) {
        return new Atom(line, NEVER);
    }
}
