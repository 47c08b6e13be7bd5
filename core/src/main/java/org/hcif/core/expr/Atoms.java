package org.hcif.core.expr;

import java.math.BigDecimal;
import org.hcif.core.expr.Token.Kind;

/** Parses the operands that hold no other expression: numbers, variables and built-in values. */
final class Atoms {
    /** Exact arithmetic costs the square of a number's length. */
    private static final int LONGEST_NUMBER = 10_000;

    private Atoms() {}

    static Expr number(String digits, Span span) throws SyntaxException {
        if (digits.chars().allMatch(Character::isDigit)) {
            try {
                return new Expr.IntLiteral(Long.parseLong(digits), span);
            } catch (NumberFormatException tooLarge) {
                throw new SyntaxException(
                        "this integer overflows 64 bits; end it with `.0` for a real number",
                        span,
                        new Replacement(span, digits + ".0"));
            }
        }
        double value = Double.parseDouble(digits);
        if (Double.isInfinite(value)) {
            throw new SyntaxException("this number is too large; reals end near 1.8e308", span);
        } else if (value == 0 && !digits.matches("[0.]*([eE].*)?")) {
            throw new SyntaxException("this number is too small to tell from 0; reals end near 5e-324", span);
        } else if (digits.length() > LONGEST_NUMBER) {
            throw new SyntaxException("this number passes the limit of 10,000 digits; round it", span);
        }
        return new Expr.RealLiteral(value == 0 ? BigDecimal.ZERO : new BigDecimal(digits), span);
    }

    static Expr builtIn(TokenCursor in) throws SyntaxException {
        Token token = in.take();
        if (in.peek().is(Spellings.STEP)
                || in.peek().is(Spellings.PRIME)
                || in.peek().is(":=")) {
            throw new SyntaxException(
                    "`" + token.text() + "` is built in: it is never written and has no flow."
                            + " Declare a variable of that name to hide it",
                    token.span());
        }
        Expr.BuiltIn.Kind kind = switch (token.text()) {
            case "time" -> Expr.BuiltIn.Kind.TIME;
            case "pi" -> Expr.BuiltIn.Kind.PI;
            default -> Expr.BuiltIn.Kind.E;
        };
        return new Expr.BuiltIn(kind, token.span());
    }

    static Expr.Name variable(TokenCursor in) throws SyntaxException {
        Token token = in.take();
        return marks(in, new Expr.Name(token.text(), false, false, token.span()));
    }

    /** {@code der(x)}, {@code \dot{x}} or {@code \dot x}. */
    static Expr.Name derivative(TokenCursor in) throws SyntaxException {
        int start = in.take().span().start();
        String close = in.accept("(") ? ")" : in.accept("{") ? "}" : null;
        if (in.peek().kind() == Kind.FUNCTION
                && in.peek().text().equals(Spellings.DERIVATIVE)
                && in.peek(2).kind() == Kind.NAME) {
            throw secondDerivative(
                    in.peek(2).text(), new Span(start, in.peek(2).span().end()));
        } else if (in.peek().kind() != Kind.NAME) {
            throw notOneVariable(in, start);
        }
        Expr.Name inner = variable(in);
        if (inner.derivative()) {
            throw secondDerivative(inner.name(), in.since(start));
        } else if (close != null && !in.accept(close)) {
            throw notOneVariable(in, start);
        }
        return marks(in, new Expr.Name(inner.name(), true, inner.step(), in.since(start)));
    }

    static Expr.Name marks(TokenCursor in, Expr.Name name) throws SyntaxException {
        int start = name.span().start();
        if (in.accept(Spellings.PRIME)) {
            if (name.derivative()) {
                throw secondDerivative(name.name(), in.since(start));
            }
            return marks(in, new Expr.Name(name.name(), true, name.step(), in.since(start)));
        } else if (!name.step() && in.accept(Spellings.STEP)) {
            return marks(in, new Expr.Name(name.name(), name.derivative(), true, in.since(start)));
        }
        return name;
    }

    private static SyntaxException notOneVariable(TokenCursor in, int start) {
        return new SyntaxException("a derivative is taken of one variable, as in `der(x)`", in.since(start));
    }

    private static SyntaxException secondDerivative(String name, Span span) {
        return new SyntaxException(Derivatives.second(name), span);
    }
}
