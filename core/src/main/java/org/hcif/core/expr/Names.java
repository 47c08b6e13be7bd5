package org.hcif.core.expr;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a variable may be called, and which spellings mean the same variable. */
public final class Names {
    private static final String DOT_ABOVE = "\u0307";
    private static final char INCREMENT = '∆';

    private Names() {}

    /** Letters, digits and underscores, with dots between words; no digit first, and no reserved word. */
    public static boolean isValid(String name) {
        return !name.isEmpty()
                && isStart(name.codePointAt(0))
                && end(name, 0) == name.length()
                && name.codePoints().noneMatch(Spellings::isInvisible)
                && !Spellings.RESERVED.contains(name);
    }

    /** The same, or such names with indices, as in {@code P[1].q[0]}. */
    public static boolean isValidFullName(String name) {
        return isValid(name.indexOf('[') < 0 ? name : name.replaceAll("(?<=[^.])\\[(0|-?[1-9]\\d*)](?=$|[.\\[])", ""));
    }

    /** Replaces every use of a variable, in broken text too, and leaves all else as it was typed. */
    public static String rename(String text, Predicate<String> declared, String from, String to) {
        List<Token> tokens = Lexer.tokens(text, declared);
        StringBuilder renamed = new StringBuilder();
        int copied = 0;
        for (Token token : tokens) {
            Span span = token.span();
            if (token.kind() == Token.Kind.NAME && token.text().equals(from)) {
                renamed.append(text, copied, span.start()).append(to);
                copied = span.end();
            } else if (token.is(Spellings.PRIME) && span.start() == span.end() && span.end() == copied) {
                renamed.append(Spellings.PRIME);
            }
        }
        return renamed.append(text, copied, text.length()).toString();
    }

    static boolean isStart(int c) {
        if (c < 0x80) {
            return c == '_' || Character.isLetter(c);
        }
        return c == INCREMENT || (Character.isLetter(c) && Spellings.sign(Character.toString(c)) == null);
    }

    private static boolean isPart(int c) {
        return isStart(c)
                || Character.isDigit(c)
                || (c >= '₀' && c <= '₉')
                || (Character.getType(c) == Character.NON_SPACING_MARK && c != 0x338)
                || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }

    /** Where the name that begins at {@code start} ends. */
    static int end(String text, int start) {
        int at = start;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            int next = at + Character.charCount(c);
            boolean joins = (c == '.' || c == 0xAD) && next < text.length() && isStart(text.codePointAt(next));
            if (!isPart(c) && !joins) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** The declared name that a word spells, allowing for what typesetting does to letters. */
    static @Nullable String resolve(String word, Predicate<String> declared) {
        if (declared.test(word)) {
            return word;
        }
        String plain = plain(word);
        List<String> spellings = List.of(
                Normalizer.normalize(word, Normalizer.Form.NFC),
                Normalizer.normalize(word, Normalizer.Form.NFD),
                plain,
                plain.replace('Δ', INCREMENT).replace('μ', 'µ').replace('Ω', '\u2126'),
                plain.equals(word) ? word : plain(word.replaceFirst("[₀-₉]", "_$0")));
        return spellings.stream().filter(declared).findFirst().orElse(null);
    }

    /** Mathematical italics, ligatures and subscripts as ordinary letters and digits. */
    static String plain(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC)
                .replace(INCREMENT, 'Δ')
                .replace("\u00AD", "");
    }

    /** The word without its one dot above, if it has just one. */
    static @Nullable String undotted(String word) {
        String split = Normalizer.normalize(word, Normalizer.Form.NFD);
        int dot = split.indexOf(DOT_ABOVE);
        return dot < 0 || dot != split.lastIndexOf(DOT_ABOVE)
                ? null
                : Normalizer.normalize(split.replace(DOT_ABOVE, ""), Normalizer.Form.NFC);
    }
}
