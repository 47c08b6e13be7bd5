package org.hcif.core.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hcif.core.expr.Token.Kind;
import org.jspecify.annotations.Nullable;

/** Words the error for a bracket after a name that is no function: a foreign function, a delay, or a product. */
final class UnknownCall {
    private final TokenCursor in;
    private final Token name;
    private final List<String> arguments = new ArrayList<>();

    /** What stands before the bracket: the name, or its derivative. */
    private final Span head;

    /** How many tokens the closing bracket is after the cursor. */
    private int close;

    /** The cursor is at the opening bracket. It follows the name itself, or {@code x'} or {@code \dot{x}}. */
    UnknownCall(TokenCursor in) {
        this.in = in;
        name = in.peek(in.peek(-1).kind() == Kind.NAME ? -1 : -2);
        head = in.since((in.peek(-1).is("}") ? in.peek(-4) : name).span().start());
        int start = in.peek().span().end();
        for (int depth = 1; depth > 0 && !in.peek(++close).is(""); ) {
            Token token = in.peek(close);
            depth += token.is("(") || token.is("{") || token.is("[")
                    ? 1
                    : token.is(")") || token.is("}") || token.is("]") ? -1 : 0;
            if (depth == 0 ? close > 1 : depth == 1 && token.is(",")) {
                arguments.add(in.source(new Span(start, token.span().start())).strip());
                start = token.span().end();
            }
        }
    }

    static boolean isNext(TokenCursor in) {
        boolean dotted = in.peek(-1).is("}") && in.peek(-4).text().equals(Spellings.DERIVATIVE);
        return in.peek().is("(")
                && in.peek(dotted || in.peek(-1).is(Spellings.PRIME) ? -2 : -1).kind() == Kind.NAME;
    }

    SyntaxException refusal(Predicate<String> declared, Predicate<String> constant) {
        if (constant.test(name.text())) {
            return product();
        }
        boolean variable = !head.equals(name.span()) || declared.test(name.text());
        SyntaxException refusal = variable ? null : foreign();
        refusal = refusal != null ? refusal : functionOfTime(variable);
        if (refusal != null) {
            return refusal;
        } else if (variable || (name.text().length() <= 2 && arguments.size() == 1)) {
            return product();
        }
        String functions =
                Arrays.stream(MathFunction.values()).map(MathFunction::text).collect(Collectors.joining(" "));
        return new SyntaxException(noFunction() + "; the functions are `" + functions + "`", name.span());
    }

    private @Nullable SyntaxException foreign() {
        String key = ForeignFunctions.key(name.text());
        String ours = Spellings.functionName(key);
        if (ours != null) {
            return SyntaxErrors.respell(noFunction(), name.span(), ours);
        } else if (key.equals("log") && arguments.size() != 2) {
            return SyntaxErrors.ambiguousLog(name.span());
        }
        boolean raised = in.peek(close + 1).text().startsWith("^");
        List<String> formulas = ForeignFunctions.translations(key, arguments).stream()
                .map(formula -> raised && formula.contains("^") ? "(" + formula + ")" : formula)
                .toList();
        if (!formulas.isEmpty()) {
            return new SyntaxException(
                    noFunction() + ": write "
                            + formulas.stream().map(Quotes::of).collect(Collectors.joining(" or "))
                            + (key.equals("int") ? " to truncate; " + ForeignFunctions.INTEGRAL : ""),
                    name.span(),
                    formulas.stream()
                            .map(formula -> new Replacement(whole(), formula))
                            .toArray(Replacement[]::new));
        }
        String advice = ForeignFunctions.advice(name.text());
        return advice == null ? null : new SyntaxException(noFunction() + "; " + advice, name.span(), asChoice());
    }

    /** {@code r := rand()} as {@code 0 <= r^+ <= 1}. */
    private Replacement[] asChoice() {
        List<String> ends = ForeignFunctions.uniformRange(name.text(), arguments);
        Token target = in.peek(-3);
        Token after = in.peek(close + 1);
        boolean last = after.is("") || after.is(",") || after.is(";") || after.is("and") || in.startsLine(close + 1);
        if (ends.isEmpty() || !last || !in.peek(-2).is(":=") || target.kind() != Kind.NAME) {
            return new Replacement[0];
        }
        String range = ends.get(0) + " <= " + in.source(target.span()) + "^+ <= " + ends.get(1);
        return new Replacement[] {new Replacement(target.span().to(whole()), range)};
    }

    /** {@code x(t)}, {@code x(t - 1)}, {@code x(k + 1)} or {@code x(0)}. */
    private @Nullable SyntaxException functionOfTime(boolean variable) {
        String argument = arguments.size() == 1 ? arguments.get(0).replace(" ", "") : "";
        String call = Quotes.of(in.source(whole()));
        boolean time = in.peek(1).text().equals("t") || in.peek(1).text().equals("time");
        if (time && close == 2 && in.peek(close).is(")")) {
            return SyntaxErrors.respell("a variable takes no time in brackets", whole(), in.source(head));
        } else if (time && in.peek(2).is("-")) {
            String step = variable ? "" : ". A unit step is written `if time >= 1 then 1 else 0`";
            return new SyntaxException(call + " is a delay: " + ForeignFunctions.DELAY + step, whole());
        } else if (argument.matches("(t|time)(\\+.*|\\^.*[+-]}?|[⁺⁻])|k[+-]1")) {
            return new SyntaxException(
                    "a variable takes no time in brackets; in a reset, `" + name.text()
                            + "^+` is its value after the jump, and `" + name.text() + "` its value before",
                    whole());
        } else if (variable && argument.equals("0")) {
            return new SyntaxException(
                    call + " is a start value; declare it, or write `" + in.source(head) + " = …` in `init`", whole());
        }
        return null;
    }

    private SyntaxException product() {
        String vectors = arguments.size() == 1 && arguments.get(0).matches("\\d+") ? ", and there are no vectors" : "";
        return new SyntaxException(
                noFunction() + vectors + "; for a product write `*` before the bracket",
                name.span(),
                new Replacement(head.to(in.peek().span()), in.source(head) + " * ("));
    }

    private String noFunction() {
        return "there is no function " + Quotes.of(in.source(name.span()));
    }

    private Span whole() {
        return head.to(in.peek(close).span());
    }
}
