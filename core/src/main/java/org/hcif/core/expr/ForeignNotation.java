package org.hcif.core.expr;

import org.jspecify.annotations.Nullable;

/** Says what to write for the signs and words that other notations have and ours lacks. */
final class ForeignNotation {
    private ForeignNotation() {}

    /** For a character, a LaTeX command, or a word beside a whole operand. */
    static @Nullable String advice(String typed) {
        String quoted = Quotes.of(typed);
        return switch (typed) {
            case "%" -> "`%` is no operator; a remainder is written `mod`";
            case ":" -> "`:` is no operator; an assignment is written `:=`";
            case "?" -> "`?` is no operator; a choice is written `if c then a else b`";
            case "~" -> "`~` is no operator; a negation is written `not`, and unequal `!=`";
            case "\"", "“", "”", "„" -> "quotation marks have no meaning in an expression";
            case "″", "¨", "\\ddot", "\\dddot" -> Derivatives.second("x");
            case "∫", "\\int" -> ForeignFunctions.INTEGRAL;
            case "∂", "\\partial" -> "the only derivative is that in time, written `x'`";
            case "∑", "∏", "∀", "∃", "\\sum", "\\prod", "\\forall", "\\exists" ->
                quoted + " is no operator; write out each term";
            case "±", "\\pm" -> quoted + " is no operator; write a range, as in `4 <= x <= 6`";
            case "≈", "\\approx" -> quoted + " is no operator; write a tolerance, as in `abs(x - 1) <= 0.01`";
            case "⌊", "\\lfloor" -> "rounding down is written `floor(x)`";
            case "⌈", "\\lceil" -> "rounding up is written `ceil(x)`";
            case "\\begin" -> "cases are written `if c then a else b`, and equations are joined by commas";
            case "\\hat", "\\bar", "\\tilde", "\\vec" -> "a name has no accent; spell it out, as in `x_hat`";
            case "\\sec", "\\csc", "\\cot" -> "there is no " + quoted + "; write a quotient of `sin` and `cos`";
            case "when", "elsewhen" ->
                "there is no " + quoted + "; an event is an edge, with its condition as the guard";
            case "while", "for" -> "there are no loops; a condition for time to pass belongs in `tcp` or `inv`";
            case "elif", "elseif", "elsif" -> quoted + " is written `else if`";
            case "^-" -> "a raised minus needs digits; the value before a jump is the plain name";
            case "\uFFFD" -> "a character was lost when this text was saved in another encoding";
            case "//" -> "an expression has no comments; use a note. Integer division is written `div`";
            case "#", "/*" -> "an expression has no comments; use a note";
            case "°", "℃" -> "numbers have no units, and angles are in radians";
            case "∞", "\\infty" -> "there is no infinity; leave that bound out";
            case "[" -> "square brackets are for intervals, as in `x in [1, 2]`; group with round ones";
            case "∉", "\\notin" -> quoted + " is no operator; write `not (x in [1, 2])`";
            case "\\lvert", "\\vert" -> "an absolute value is written `abs(x)`";
            case "⇔", "↔", "\\iff", "\\Leftrightarrow", "iff" -> quoted + " is no operator; booleans compare with `=`";
            case "xor" -> "`xor` is no operator; booleans compare with `!=`";
            case "implies" -> "`implies` is no operator; write `=>`";
            case "is" -> "`is` is no operator; write `=`";
            case "end", "fi", "endif" -> "`if c then a else b` needs no " + quoted;
            default -> null;
        };
    }

    /** Whether a word after a number is more likely a unit than a factor. */
    static boolean isUnit(String word) {
        return word.matches("s|ms|sec|seconds?|min|minutes?|hours?|kg|mm|cm|km|Hz|deg|rad");
    }

    /** Our operator for two touching or spaced signs that are none, such as {@code =<}. */
    static @Nullable String operator(String signs) {
        return switch (signs) {
            case "=<", "<=" -> "<=";
            case ">=" -> ">=";
            case "==", "===", "<=>", "<->" -> "=";
            case "!=", "!==" -> "!=";
            case ":==" -> ":=";
            case "->" -> "=>";
            default -> null;
        };
    }
}
