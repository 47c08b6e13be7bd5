package org.hcif.core.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hcif.core.expr.Token.Kind;
import org.jspecify.annotations.Nullable;

/** Words the parser's errors, with the readings of text that is ambiguous or borrowed from another language. */
final class SyntaxErrors {

    private final TokenCursor in;
    private final Predicate<String> declared;
    private final Predicate<String> constant;

    SyntaxErrors(TokenCursor in, Predicate<String> declared, Predicate<String> constant) {
        this.declared = declared;
        this.constant = constant;
        this.in = in;
    }

    /** No operand begins at the next token. */
    SyntaxException noOperand() {
        Token token = in.peek();
        SyntaxException borrowed = borrowed();
        if (token.kind() == Kind.ERROR) {
            return unreadable(token);
        } else if (in.peek(-1).is("-") && in.peek(in.peek(-2).is("{") ? -3 : -2).is("^")) {
            return new SyntaxException(
                    String.valueOf(ForeignNotation.advice("^-")), in.peek(-1).span());
        } else if (in.atEnd()) {
            return in.atStart()
                    ? new SyntaxException("the expression is empty", token.span())
                    : new SyntaxException(
                            "something is missing after " + quote(in.peek(-1).span()), token.span());
        } else if (in.source(token.span()).equals("|")) {
            return new SyntaxException("`|` means `or`; write an absolute value as `abs(x)`", token.span());
        } else if (borrowed != null) {
            return borrowed;
        } else if (in.peek(-1).is("+") && in.peek(-2).kind() == Kind.NAME && !in.atStart()) {
            return new SyntaxException(
                    "expected a value after `+`; the value after a jump is written `"
                            + in.peek(-2).text() + "^+`",
                    token.span());
        }
        return new SyntaxException("expected a value, not " + quote(token.span()), token.span());
    }

    /** For signs that end with the next token and are an operator elsewhere. The longest reading counts. */
    private @Nullable SyntaxException borrowed() {
        for (int first = -2; first <= 0; first++) {
            if (in.peek(first).kind() == Kind.SYMBOL && !in.peek(first).is("") && !in.atEnd()) {
                Span span = in.peek(first).span().to(in.peek().span());
                String signs = in.source(span).replace(" ", "");
                String operator = first < 0 ? ForeignNotation.operator(signs) : null;
                String advice = ForeignNotation.advice(signs);
                if (operator != null) {
                    return respell(quote(span) + " is no operator", span, operator);
                } else if (advice != null) {
                    return new SyntaxException(advice, span);
                }
            }
        }
        return null;
    }

    /** An expression is complete, and the next token is not the one that must follow. */
    SyntaxException expected(String wanted) {
        Token token = in.peek();
        Token before = in.peek(-1);
        if (wanted.equals("`then`") && token.text().equals(":")) {
            return new SyntaxException(
                    "a condition ends with `then`", token.span(), new Replacement(token.span(), " then"));
        } else if (token.is("if")) {
            return new SyntaxException(
                    "a choice is written `if c then a else b`, with the condition first", token.span());
        } else if (token.is("[") && isUnknown(before) && Spellings.functionName(before.text()) != null) {
            return new SyntaxException("a function takes round brackets", token.span());
        } else if (before.kind() == Kind.BUILT_IN && token.is("(") && in.peek(1).is(")")) {
            return respell(
                    "this is a value, not a function",
                    before.span().to(in.peek(1).span()),
                    before.text());
        } else if (token.is("..")) {
            return new SyntaxException(
                    "`..` gives the range of `for`, `forall`, `exists` or `sum`; an interval is written `x in [1, 2]`",
                    token.span());
        } else if (token.kind() == Kind.ERROR) {
            return unreadable(token);
        } else if (in.atEnd()) {
            return new SyntaxException(wanted + " is missing", token.span());
        } else if (in.atDecimalComma()) {
            return decimalComma();
        } else if (before.kind() == Kind.NUMBER
                && token.is(Spellings.PRIME)
                && in.peek(1).kind() == Kind.NUMBER) {
            return noNumber(before.span().to(in.peek(1).span()));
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
        String advice = adviceFor(token);
        String opening = adviceFor(before);
        int sign = in.peek(-2).is("-") ? 1 : 0;
        Token raised = in.peek(before.text().startsWith("^") ? -2 : -3 - sign);
        boolean power = before.text().startsWith("^") || in.peek(-2 - sign).is("^");
        if (advice != null) {
            return new SyntaxException(advice, token.span());
        } else if (opening != null) {
            return new SyntaxException(opening, before.span());
        } else if (power && isUnknown(raised) && Spellings.functionName(raised.text()) != null) {
            return new SyntaxException(
                    "the power of a function follows its argument, as in `" + raised.text()
                            + "(x)^2`; an inverse is `asin`, `acos` or `atan`",
                    raised.span().to(before.span()));
        } else if (before.kind() == Kind.NUMBER && isUnknown(token) && ForeignNotation.isUnit(token.text())) {
            return respell("numbers have no units", both, left);
        } else if (function && token.is("(")) {
            return new SyntaxException("the variable `" + left + "` hides the function of that name", before.span());
        } else if (function && token.kind() != Kind.SYMBOL) {
            return respell("a function needs brackets", both, left + "(" + right + ")");
        } else if (UnknownCall.isNext(in)) {
            return new UnknownCall(in).refusal(declared, constant);
        } else if (before.kind() == Kind.NUMBER && (token.kind() == Kind.NUMBER || right.matches("_\\d+"))) {
            return noNumber(both);
        } else if (right.startsWith("_") || left.endsWith("_")) {
            return new SyntaxException("a subscript is one word, right after its name, as in `x_{1}'`", both);
        }
        return respell("an operator is missing in " + quote(both), both, left + " * " + right);
    }

    private boolean isUnknown(Token token) {
        return token.kind() == Kind.NAME && !declared.test(token.text());
    }

    private @Nullable String adviceFor(Token word) {
        return isUnknown(word) ? ForeignNotation.advice(word.text()) : null;
    }

    static SyntaxException ambiguousLog(Span span) {
        return new SyntaxException(
                "`log` is ambiguous: write `ln` or `log10`",
                span,
                new Replacement(span, "ln"),
                new Replacement(span, "log10"));
    }

    private SyntaxException noNumber(Span span) {
        return new SyntaxException(
                quote(span) + " is no number; write it with one point and no spaces or separators", span);
    }

    /** The cursor is at the comma. */
    SyntaxException decimalComma() {
        Span number = in.peek(-1).span().to(in.peek(1).span());
        String left = in.peek(-1).text();
        String right = in.peek(1).text();
        List<String> whole = new ArrayList<>();
        if (!right.contains(".")) {
            whole.add(left.replace(".", "") + "." + right);
        }
        if ((left + "," + right).matches("[1-9]\\d{0,2},\\d{3}(\\.\\d+)?")) {
            whole.add(left + right);
        }
        String apart = left + ", " + right;
        return new SyntaxException(
                quote(number) + " is ambiguous: write `" + String.join("` or `", whole) + "` for one number, or `"
                        + apart + "` for two",
                number,
                Stream.concat(whole.stream(), Stream.of(apart))
                        .map(reading -> new Replacement(number, reading))
                        .toArray(Replacement[]::new));
    }

    /** {@code x += 1} and its kin, where {@code whole} ends with the value. */
    SyntaxException compoundAssignment(Span whole, String name, Operator operator, Expr value) {
        String typed = in.source(value.span());
        boolean tight = !(value instanceof Expr.Arithmetic) || operator == Operator.PLUS;
        String update = name + " := " + name + " " + operator.text() + " " + (tight ? typed : "(" + typed + ")");
        if (operator == Operator.DIVIDE) {
            String unequal = name + " != " + typed;
            return new SyntaxException(
                    "`/=` is no operator: write `" + unequal + "` to compare, or `" + update + "` to divide",
                    whole,
                    new Replacement(whole, unequal),
                    new Replacement(whole, update));
        } else if (operator != Operator.PLUS) {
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
        String message = ForeignNotation.advice(token.text());
        if (token.text().equals("\\log")) {
            return ambiguousLog(token.span());
        } else if (token.text().equals(".") && in.source(in.peek(1).span()).matches("[*/^]")) {
            return respell(
                    "there are no vectors",
                    token.span().to(in.peek(1).span()),
                    in.peek(1).text());
        }
        if (message == null) {
            String shown = Character.isISOControl(c) ? "" : quote(token.span()) + " ";
            message = c == '\\'
                    ? "unknown LaTeX command " + quote(token.span())
                    : String.format(Locale.ROOT, "unexpected character %s(U+%04X)", shown, c);
        }
        return new SyntaxException(message, token.span());
    }

    String quote(Span span) {
        return Quotes.of(in.source(span));
    }
}
