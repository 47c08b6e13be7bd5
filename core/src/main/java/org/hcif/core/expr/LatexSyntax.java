package org.hcif.core.expr;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the pieces of LaTeX that are more than one sign. Each method gives nothing unless its piece is next. */
final class LatexSyntax {
    /** What a piece says, and where it ends. */
    record Piece(String text, int end) {}

    private static final String WORD = "([\\p{L}\\p{M}\\p{Nd}_.]++)";
    private static final String FONTS = "\\\\(?:math(?:it|rm|sf|tt|bf)|text(?:it|rm|sf|tt|bf)?|mbox|operatorname)";

    private static final Pattern LAYOUT =
            Pattern.compile("\\\\(?:[,;:! ()\\[\\]]|(?:left|right|q?quad|[bB]ig|displaystyle)(?![A-Za-z]))");
    private static final Pattern FONT = Pattern.compile(FONTS + "\\{ *+" + WORD + " *+}");
    private static final Pattern SUBSCRIPT = Pattern.compile(
            "_\\{\\\\?" + WORD + "}|_" + FONTS + "\\{" + WORD + "}|_\\{" + FONTS + "\\{" + WORD + "}}|\\\\_" + WORD);
    private static final Pattern MARK = Pattern.compile("\\^\\{ *+(\\+|\\\\prime) *+}|\\^(\\\\prime)(?![A-Za-z])");

    private static final String[] GREEK = ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi"
                    + " omicron pi rho varsigma sigma tau upsilon phi chi psi omega")
            .split(" ", -1);

    private LatexSyntax() {}

    /** What only spaces, sizes or delimits a formula. */
    static @Nullable Piece layout(String text, int at) {
        return match(LAYOUT, text, at);
    }

    /** One word in another font, as in {@code \text{ and }}. */
    static @Nullable Piece font(String text, int at) {
        return match(FONT, text, at);
    }

    /** The word of <code>_{0}</code>, <code>_{\max}</code>, <code>_\text{on}</code> or <code>\_on</code>. */
    static @Nullable Piece subscript(String text, int at) {
        return text.startsWith("_", at) || text.startsWith("\\_", at) ? match(SUBSCRIPT, text, at) : null;
    }

    /** A raised plus or prime, in its canonical spelling. */
    static @Nullable Piece mark(String text, int at) {
        Piece mark = text.startsWith("^", at) ? match(MARK, text, at) : null;
        return mark == null ? null : new Piece(mark.text.equals("+") ? Spellings.STEP : Spellings.PRIME, mark.end);
    }

    /** The letter that a command such as {@code Delta} sets. */
    static @Nullable String greek(String command) {
        String name = command.toLowerCase(Locale.ROOT);
        for (int i = 0; i < GREEK.length; i++) {
            if (name.equals(GREEK[i]) || name.equals("var" + GREEK[i])) {
                return Character.toString((Character.isUpperCase(command.charAt(0)) ? 'Α' : 'α') + i);
            }
        }
        return null;
    }

    private static @Nullable Piece match(Pattern pattern, String text, int at) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        for (int group = 1; group <= matcher.groupCount(); group++) {
            if (matcher.group(group) != null) {
                return new Piece(matcher.group(group), matcher.end());
            }
        }
        return new Piece("", matcher.end());
    }
}
