package org.hcif.core.diagnostic;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one most likely stands for. */
public final class Nearest {
    private static final int MOST_CANDIDATES = 2_000;
    private static final int LONGEST_WORD = 64;

    private Nearest() {}

    /** The nearest candidate, if it is near enough to be a slip of the hand. */
    public static Optional<String> slipFor(String word, Collection<String> candidates) {
        return among(word, candidates)
                .filter(near -> distance(word, near) <= Math.min(word.length(), near.length()) / 3);
    }

    /** The nearest candidate, however far it is. */
    public static Optional<String> among(String word, Collection<String> candidates) {
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates.stream().limit(MOST_CANDIDATES).toList()) {
            int distance = Math.abs(word.length() - candidate.length()) >= least ? least : distance(word, candidate);
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** "; did you mean `x`?", or nothing. */
    public static String hint(String word, Collection<String> candidates) {
        return slipFor(word, candidates)
                .map(near -> "; did you mean `" + near + "`" + hiddenDifference(word, near) + "?")
                .orElse("");
    }

    /** A text as it looks: without invisible characters and outer spaces, and with one kind of space, dash and accent. */
    public static String look(String text) {
        if (text.chars().allMatch(c -> c > ' ' && c < 0x7F)) {
            return text;
        }
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("[‘’]", "'")
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** For two texts that look the same, a remark that names the first character at which they part; else nothing. */
    public static String hiddenDifference(String text, String other) {
        int[] own = text.codePoints().toArray();
        int[] others = other.codePoints().toArray();
        int at = Arrays.mismatch(own, others);
        if (at < 0 || !look(text).equals(look(other))) {
            return "";
        }
        boolean ownIsOdd = at >= others.length || (at < own.length && own[at] > others[at]);
        int c = ownIsOdd ? own[at] : others[at];
        String name = String.valueOf(Character.getName(c)).toLowerCase(Locale.ROOT);
        return String.format(
                Locale.ROOT,
                " (the %s has U+%04X, %s, at character %d)",
                ownIsOdd ? "first" : "second",
                c,
                name,
                at + 1);
    }

    /** Insertions, deletions, replacements and swaps of neighbours, with letter case and looks free. */
    private static int distance(String first, String second) {
        if (first.length() > LONGEST_WORD || second.length() > LONGEST_WORD) {
            return Math.max(first.length(), second.length());
        }
        String a = look(first).toLowerCase(Locale.ROOT);
        String b = look(second).toLowerCase(Locale.ROOT);
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
