package org.hcif.app.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hcif.app.document.edit.Actions;
import org.hcif.app.inspector.PredicateField.Piece;
import org.hcif.app.inspector.fix.Declaring;
import org.hcif.core.expr.MathFunction;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;

/**
 * What the word before the caret could become.
 *
 * @param start where the word begins
 */
record Completions(int start, List<Candidate> candidates) {
    /**
     * @param keys what one types to get it, which for a Greek letter is its name
     * @param least how many of the keys bring it up unasked: rarer words must not get in the way of short names
     */
    record Candidate(String text, String detail, String keys, int least) {}

    static final Completions NONE = new Completions(0, List.of());
    private static final int MOST = 8;

    private static final List<Candidate> WORDS = Stream.of(
                    Stream.of("and", "or", "not", "if", "then", "else", "div", "mod", "true", "false")
                            .map(word -> new Candidate(word, "keyword", word, 2)),
                    Stream.of("time", "pi").map(word -> new Candidate(word, "built in", word, 2)),
                    Arrays.stream(MathFunction.values())
                            .map(function -> new Candidate(function.text() + "(", "function", function.text(), 2)),
                    IntStream.concat("ΓΔΘΛΞΠΣΦΨΩ".chars(), "αβγδεζηθκλμνξρστφχψω".chars())
                            .mapToObj(letter ->
                                    new Candidate(Character.toString(letter), greekName(letter), greekName(letter), 3)))
            .flatMap(group -> group)
            .toList();

    /** @param asked whether the user asked for the list, rather than just typing */
    static Completions at(Model model, String text, int caret, List<Piece> pieces, boolean asked) {
        Piece piece = pieces.stream()
                .filter(candidate -> candidate.span().start() <= caret
                        && caret <= candidate.span().end())
                .findFirst()
                .orElse(null);
        if (piece == null || (!asked && caret < text.length() && isWordPart(text.charAt(caret)))) {
            return NONE;
        }
        boolean action = piece.field() == Field.ACTION;
        String before = text.substring(piece.span().start(), caret);
        String word = action ? before.stripLeading() : lastWord(before);
        String keys = !action && word.startsWith("\\") ? word.substring(1) : word;
        List<Candidate> all = action ? actions(model) : names(model);
        // An action that is being typed is in the model already, and must not hide those that it is the start of.
        if (!asked
                && !action
                && all.stream().anyMatch(candidate -> candidate.text().equals(word))) {
            return NONE;
        }
        Map<String, Candidate> matching = new LinkedHashMap<>();
        for (boolean anyCase : List.of(false, true)) {
            all.stream()
                    .filter(candidate -> asked || keys.length() >= candidate.least())
                    .filter(candidate -> candidate.keys().regionMatches(anyCase, 0, keys, 0, keys.length()))
                    .forEach(candidate -> matching.putIfAbsent(candidate.text(), candidate));
        }
        matching.remove(word);
        return new Completions(
                caret - word.length(), matching.values().stream().limit(MOST).toList());
    }

    private static List<Candidate> actions(Model model) {
        return Actions.all(model).stream()
                .map(action -> new Candidate(action, model.urgent().contains(action) ? "urgent" : "", action, 1))
                .toList();
    }

    private static List<Candidate> names(Model model) {
        List<Candidate> names = new ArrayList<>();
        model.variables().forEach(variable -> {
            String name = variable.name();
            names.add(new Candidate(name, Declaring.describe(variable), name, 1));
            if (name.matches("[Α-Ωα-ω].*")) {
                String spelt = greekName(name.charAt(0)) + name.substring(1);
                names.add(new Candidate(name, Declaring.describe(variable), spelt, 1));
            }
        });
        names.addAll(WORDS);
        return names;
    }

    /** "Delta" for Δ and "delta" for δ. */
    private static String greekName(int letter) {
        String name = String.valueOf(Character.getName(letter))
                .replaceFirst(".* ", "")
                .replace("LAMDA", "LAMBDA")
                .toLowerCase(Locale.ROOT);
        return Character.isUpperCase(letter) ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : name;
    }

    private static String lastWord(String text) {
        int start = text.length();
        while (start > 0 && isWordPart(text.charAt(start - 1))) {
            start--;
        }
        return text.substring(start);
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '\\';
    }
}
