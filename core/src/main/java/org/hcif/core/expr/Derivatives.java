package org.hcif.core.expr;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises the notations for a derivative that our language lacks: {@code dx/dt}, {@code \ddot{x}} and their kin. */
public final class Derivatives {
    private static final String D = "(?:[d∂]|\\\\partial|\\\\(?:mathrm|text)\\{d}) *+";
    private static final String POWER = "(?:\\^?[2-4]|\\^\\{[2-4]}|[²³⁴])";
    private static final String ORDER = "(?<order>" + POWER + ")? *+";
    private static final String DT = D + "(?:time|t)" + POWER + "?(?![\\p{L}\\d_])";
    private static final String FRACTION = "\\\\[dt]?frac *+\\{ *+" + D + ORDER;
    private static final String NAME = "\\\\?\\p{L}[\\p{L}\\d_.]*+(?:\\(t\\))?";
    private static final String VARIABLE = "(?<name>" + NAME + "|\\( *+" + NAME + " *+\\)|\\{" + NAME + "})";

    /** Each has the variable as its group {@code name}, and a group {@code order} if it is a higher derivative. */
    private static final List<Pattern> NOTATIONS = Stream.of(
                    D + ORDER + VARIABLE + " *+/ *+" + DT,
                    D + ORDER + "/ *+" + DT + " *+" + VARIABLE,
                    FRACTION + VARIABLE + " *+} *+\\{ *+" + DT + " *+}",
                    FRACTION + "} *+\\{ *+" + DT + " *+} *+" + VARIABLE,
                    "(?:\\w++\\.)?(?:D|diff|[dD]eriv(?:ative)?|ddt)\\( *+(?<name>" + NAME
                            + ") *+(?:, *+(?:time|t) *+)?(?<order>, *+(?:[2-4]|t) *+)?\\)",
                    "(?<order>\\\\dd++ot) *+" + VARIABLE,
                    "(?<name>" + NAME + ")(?<order>\"|\\^\\{\\\\prime *+\\\\prime})")
            .map(notation -> Pattern.compile("(?<![\\p{L}\\d_.\"])" + notation))
            .toList();

    private Derivatives() {}

    /** Why there is no {@code x''}, and what to write. */
    public static String second(String name) {
        String rate = name.equals("v") ? "a" : "v";
        return "there are no second derivatives; declare a continuous `" + rate + "` with `" + name + "' = " + rate
                + "`, and write `" + rate + "'` here";
    }

    /** Refuses such a notation, unless every word of it is declared: {@code dx / dt} may be a quotient. */
    static void refuseForeign(String text, List<Token> tokens, Predicate<String> declared) throws SyntaxException {
        List<Token> unknown = tokens.stream()
                .filter(token -> token.kind() == Token.Kind.ERROR
                        || (token.kind() == Token.Kind.NAME && !declared.test(token.text())))
                .toList();
        for (Pattern notation : unknown.isEmpty() ? List.<Pattern>of() : NOTATIONS) {
            Matcher found = notation.matcher(text);
            if (!found.find()) {
                continue;
            }
            Span span = new Span(found.start(), found.end());
            String name = found.group("name").replace("(t)", "").replaceAll("[(){} ]", "");
            boolean isVariable = name.length() == 1 || name.startsWith("\\") || declared.test(name);
            if (isVariable
                    && unknown.stream()
                            .anyMatch(token -> token.span().start() >= span.start()
                                    && token.span().start() < span.end())) {
                throw found.group("order") != null
                        ? new SyntaxException(second(name), span)
                        : new SyntaxException(
                                "a derivative is written `" + name + "'`", span, new Replacement(span, name + "'"));
            }
        }
    }
}
