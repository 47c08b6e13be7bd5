package org.hcif.core.expr;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every accepted spelling of the language's words and signs, with its canonical one. */
final class Spellings {
    static final String PRIME = "'";
    static final String STEP = "^+";
    static final String DERIVATIVE = "der";
    static final String FRACTION = "frac";
    static final String MINUS_SIGNS = "-−–—‒‐‑﹣－";
    static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    static final int LONGEST_SIGN = 3;

    /** Words that no variable can be called. */
    static final Set<String> RESERVED = Set.of("and", "or", "not", "true", "false", "if", "then", "else");

    /** Words that are operators after an operand, and free for variables elsewhere. */
    static final Set<String> INFIX_WORDS = Set.of("div", "mod", "in");

    private static final Map<String, String> SIGNS = table(
            "and && & ∧ ⋀ \\land \\wedge /\\",
            "or || | ∨ ⋁ \\lor \\vee \\/",
            "not ! ¬ \\neg \\lnot",
            "true ⊤ \\top",
            "false ⊥ \\bot",
            "=> => ==> ⇒ ⟹ → \\Rightarrow \\implies \\rightarrow \\to",
            "= = ==",
            "!= != <> ≠ =\u0338 \u0338= \\neq \\ne",
            "< < \\lt",
            "<= <= ≤ ⩽ ≦ \\leq \\le \\leqslant",
            "> > \\gt",
            ">= >= ≥ ⩾ ≧ \\geq \\ge \\geqslant",
            "in ∈ \\in",
            ":= := ≔ ∶= ← \\coloneqq \\leftarrow \\gets",
            "+ +",
            "- " + String.join(" ", MINUS_SIGNS.split("")),
            "* * · × ⋅ ∙ ∗ • \\cdot \\times \\ast",
            "/ / ÷ ∕ ⁄",
            "mod \\bmod \\mod",
            "^ ^ ** ˆ",
            "' ' ’ ‘ ′ ´ ` ʹ ʼ ˙",
            "^+ ⁺",
            "( (",
            ") )",
            "[ [",
            "] ]",
            "{ {",
            "} }",
            ", ,",
            ".. ..",
            "; ; \\\\");

    private static final Map<String, MathFunction> FUNCTIONS = new HashMap<>();

    static {
        for (MathFunction function : MathFunction.values()) {
            function.spellings().forEach(spelling -> FUNCTIONS.put(spelling, function));
        }
    }

    private Spellings() {}

    /** Each row is a canonical spelling followed by the spellings that stand for it. */
    private static Map<String, String> table(String... rows) {
        Map<String, String> table = new HashMap<>();
        for (String row : rows) {
            String[] spellings = row.split(" ", -1);
            for (int i = 1; i < spellings.length; i++) {
                table.put(spellings[i], spellings[0]);
            }
        }
        return table;
    }

    static @Nullable String sign(String spelling) {
        return SIGNS.get(spelling);
    }

    static @Nullable MathFunction function(String canonical) {
        return FUNCTIONS.get(canonical);
    }

    /** The canonical name of a function, {@code der} included, in any letter case. */
    static @Nullable String functionName(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        MathFunction function = FUNCTIONS.get(lower);
        if (function != null) {
            return function.text();
        }
        return lower.equals(DERIVATIVE) || lower.equals("dot") ? DERIVATIVE : null;
    }

    static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r' || c == 0x0B || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    /** Spaces of every width, invisible marks, and the dollars around LaTeX. */
    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || isInvisible(c) || isLineBreak(c) || c == '$';
    }

    static boolean isInvisible(int c) {
        return Character.getType(c) == Character.FORMAT;
    }
}
