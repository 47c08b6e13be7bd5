package org.hcif.core.expr;

/** Text to put in place of a span: one reading of ambiguous text, or a correction. */
public record Replacement(Span span, String text) {
    public String applyTo(String original) {
        return original.substring(0, span.start()) + text + original.substring(span.end());
    }
}
