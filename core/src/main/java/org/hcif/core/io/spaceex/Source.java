package org.hcif.core.io.spaceex;

import java.util.function.Predicate;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.Span;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.io.ModelFileException;

/**
 * A formula or a setting as the file has it.
 *
 * @param place such as "line 12, component ball, location always, flow"
 */
record Source(String text, String place) {
    /** Integers above this are read as reals, so that a product of two cannot overflow. */
    private static final long LARGEST_INTEGER = 999_999_999;

    /** SpaceEx's syntax is a part of ours, except that a line break is only a space and every number is real. */
    Expr parse(Predicate<String> declared) throws ModelFileException {
        if (text.isBlank()) {
            return Exprs.TRUE;
        }
        String flat = text.replaceAll("[\\n\\r]", " ").replaceAll("(?<![\\w.])(\\d{19,}+)(?![\\w.])", "$1.0");
        try {
            return Exprs.rewrite(Parser.parse(flat.replaceFirst("&&?\\s*+$", ""), declared), Source::real);
        } catch (SyntaxException fault) {
            throw refusal(fault.span(), String.valueOf(fault.getMessage()));
        }
    }

    private static Expr real(Expr node) {
        if (node instanceof Expr.IntLiteral literal && literal.value() > LARGEST_INTEGER) {
            return Exprs.real((double) literal.value());
        } else if (node instanceof Expr.Power power && power.base() instanceof Expr.IntLiteral base) {
            return new Expr.Power(Exprs.real((double) base.value()), power.exponent(), power.span());
        }
        return node;
    }

    ModelFileException refusal(Span span, String message) {
        String column = span.equals(Span.NONE) ? "" : ", column " + (span.start() + 1);
        return new ModelFileException(ModelFileException.Reason.REFUSED, place + column + ": " + message);
    }

    ModelFileException refusal(String message) {
        return refusal(Span.NONE, message);
    }
}
