package org.hcif.core.expr;

import java.util.Locale;
import org.hcif.core.expr.Token.Kind;

/** Words the parser's errors, with the readings of text that is ambiguous or borrowed from another language. */
final class Refusals {
    

    private final TokenCursor in;

    Refusals(TokenCursor in) {
        this.in = in;
    }

    /** No operand begins at the next token. */
    SyntaxException noOperand() {
        Token token = in.peek();
        if (token.kind() == Kind.ERROR) {
            return unreadable(token);
        } else if (in.atEnd()) {
            return in.atStart()
                    ? new SyntaxException("the expression is empty", token.span())
                    : new SyntaxException(
                            "something is missing after " + quote(in.peek(-1).span()), token.span());
        } else if (in.source(token.span()).equals("|")) {
            return new SyntaxException("`|` means `or`; write an absolute value as `abs(x)`", token.span());
        } else if (!in.atStart() && in.touches(0) && in.peek(-1).is("=") && token.is("<")) {
            return respell("`=<` is no operator", in.peek(-1).span().to(token.span()), "<=");
        } else if (!in.atStart() && in.touches(0) && in.peek(-1).is("<=") && token.is(">")) {
            return respell(
                    "`<=>` is no operator; booleans compare", in.peek(-1).span().to(token.span()), "=");
        } else if (!in.atStart() && in.touches(0) && in.peek(-1).is("-") && token.is(">")) {
            return respell("`->` is no operator", in.peek(-1).span().to(token.span()), "=>");
        } else if (in.peek(-1).is("+") && in.peek(-2).kind() == Kind.NAME && !in.atStart()) {
            return new SyntaxException(
                    "expected a value after `+`; the value after a jump is written `"
                            + in.peek(-2).text() + "^+`",
                    token.span());
        }
        return new SyntaxException("expected a value, not " + quote(token.span()), token.span());
    }

    /** An expression is complete, and the next token is not the one that must follow. */
    SyntaxException expected(String wanted) {
        Token token = in.peek();
        Token before = in.peek(-1);
        if (token.kind() == Kind.ERROR) {
            return unreadable(token);
        } else if (in.atEnd()) {
            return new SyntaxException(wanted + " is missing", token.span());
        } else if (in.atDecimalComma()) {
            return decimalComma();
        } else if (token.is(Spellings.PRIME) || token.is(Spellings.STEP)) {
            return new SyntaxException("only a variable can carry " + quote(token.span()), token.span());
        } else if (in.startsOperand() && (token.kind() != Kind.KEYWORD) && !in.startsLine(0)) {
            return juxtaposition(before, token);
        } else if (token.is(")") && wanted.isEmpty()) {
            return new SyntaxException("this `)` closes no bracket", token.span());
        }
        String found = quote(token.span());
        return new SyntaxException(
                wanted.isEmpty() ? "unexpected " + found : "expected " + wanted + ", not " + found, token.span());
    }

    private SyntaxException juxtaposition(Token before, Token token) {
        Span both = before.span().to(token.span());
        String left = in.source(before.span());
        String right = in.source(token.span());
        boolean function = before.kind() == Kind.NAME && Spellings.functionName(before.text()) != null;
        if (function && token.is("(")) {
            return new SyntaxException("the variable `" + left + "` hides the function of that name", before.span());
        } else if (function) {
            return respell("a function needs brackets", both, left + "(" + right + ")");
        } else if (before.text().equals("log") && token.is("(")) {
            return new SyntaxException(
                    "`log` is ambiguous: write `ln` or `log10`",
                    before.span(),
                    new Replacement(before.span(), "ln"),
                    new Replacement(before.span(), "log10"));
        } else if (before.kind() == Kind.NAME && token.is("(")) {
            return new SyntaxException(
                    "there is no function " + quote(before.span()) + "; for a product write `*` before the bracket",
                    before.span(),
                    new Replacement(both, left + " * ("));
        } else if (before.kind() == Kind.NUMBER && token.kind() == Kind.NUMBER) {
            return new SyntaxException(quote(both) + " is no number; write it with one point and no spaces", both);
        }
        return respell("an operator is missing in " + quote(both), both, left + " * " + right);
    }

    /** The cursor is at the comma. */
    SyntaxException decimalComma() {
        Span number = in.peek(-1).span().to(in.peek(1).span());
        String point = in.peek(-1).text() + "." + in.peek(1).text();
        String apart = in.peek(-1).text() + ", " + in.peek(1).text();
        return new SyntaxException(
                quote(number) + " is ambiguous: write `" + point + "` for one number, or `" + apart + "` for two",
                number,
                new Replacement(number, point),
                new Replacement(number, apart));
    }

    /** {@code x += 1} and its kin, where {@code whole} ends with the value. */
    SyntaxException compoundAssignment(Span whole, String name, Operator operator, Expr value) {
        String typed = in.source(value.span());
        boolean tight = !(value instanceof Expr.Arithmetic) || operator == Operator.PLUS;
        String update = name + " := " + name + " " + operator.text() + " " + (tight ? typed : "(" + typed + ")");
        if (operator != Operator.PLUS) {
            return respell("`" + operator.text() + "=` is no operator", whole, update);
        }
        String set = name + " := " + typed;
        return new SyntaxException(
                quote(whole) + " is ambiguous: write `" + set + "` to set it, or `" + update + "` to add to it",
                whole,
                new Replacement(whole, set),
                new Replacement(whole, update));
    }

    SyntaxException arity(Token function, int wanted, boolean orMore) {
        String count = wanted == 1 ? "one argument" : orMore ? "two or more arguments" : "two arguments";
        return new SyntaxException(
                "`" + function.text() + "` takes " + count,
                in.since(function.span().start()));
    }

    static SyntaxException respell(String fault, Span span, String better) {
        return new SyntaxException(fault + ": write `" + better + "`", span, new Replacement(span, better));
    }

    private SyntaxException unreadable(Token token) {
        int c = token.text().codePointAt(0);
        String message = switch (c) {
            case '%' -> "`%` is no operator; a remainder is written `mod`";
            case ':' -> "`:` is no operator; an assignment is written `:=`";
            case '?' -> "`?` is no operator; a choice is written `if c then a else b`";
            case '"', '“', '”', '„' -> "quotation marks have no meaning in an expression";
            case '″' -> "there are no second derivatives; add a variable for the first one";
            case '\\' -> "unknown LaTeX command " + quote(token.span());
            case '^' -> "a raised minus needs digits; the value before a jump is the plain name";
            case 0xFFFD -> "a character was lost when this text was saved in another encoding";
            default ->
                String.format(
                        Locale.ROOT,
                        "unexpected character %s(U+%04X)",
                        Character.isISOControl(c) ? "" : quote(token.span()) + " ",
                        c);
        };
        return new SyntaxException(message, token.span());
    }

    String quote(Span span) {
        return Quotes.of(in.source(span));
    }
}
