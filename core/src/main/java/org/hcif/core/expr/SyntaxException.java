package org.hcif.core.expr;

import java.util.List;

/** Text that is no expression, or that could be more than one. */
public final class SyntaxException extends Exception {
    private final Span span;
    private final List<Replacement> readings;

    SyntaxException(String message, Span span, Replacement... readings) {
        super(message, null, false, false);
        this.span = span;
        this.readings = List.of(readings);
    }

    public Span span() {
        return span;
    }

    /** What the text may have meant. The message quotes each of them. */
    public List<Replacement> readings() {
        return readings;
    }
}
