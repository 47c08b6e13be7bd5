package org.hcif.core.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.diagnostic.Nearest;
import org.hcif.core.expr.Quotes;
import org.hcif.core.expr.Replacement;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Path;

/** Warns of actions that a reader would take for one. As free text they are two, and silently do not synchronise. */
final class LookAlikes {
    private static final int LONGEST_SLIP = 60;
    private static final Pattern WORD = Pattern.compile("\\p{Ll}{4,}");

    private LookAlikes() {}

    static void check(Map<Path, Automaton> automata, Consumer<Diagnostic> report) {
        Map<String, String> byLook = new HashMap<>(Map.of(Edge.TAU, Edge.TAU, "τ", Edge.TAU));
        Set<String> seen = new HashSet<>();
        automata.forEach((path, automaton) -> {
            List<Edge> edges = automaton.edges();
            for (int i = 0; i < edges.size(); i++) {
                String action = edges.get(i).label();
                String first = seen.add(action) ? firstLike(action, byLook) : action;
                if (!first.equals(action)) {
                    report.accept(warning(new Element.EdgeRef(path, i), action, first));
                }
            }
        });
    }

    private static String firstLike(String action, Map<String, String> byLook) {
        String look = look(action);
        for (int i = 1; i < look.length() && look.length() <= LONGEST_SLIP && !byLook.containsKey(look); i++) {
            String swapped = look.substring(0, i - 1) + look.charAt(i) + look.charAt(i - 1) + look.substring(i + 1);
            if (byLook.containsKey(swapped) && isWithinWord(action, i)) {
                return byLook.get(swapped);
            }
        }
        return byLook.computeIfAbsent(look, unused -> action);
    }

    /** Whether a letter and the one before it are part of a word. In {@code goAB} or {@code t_ab} their order has a meaning. */
    private static boolean isWithinWord(String action, int index) {
        return WORD.matcher(action).results().anyMatch(word -> word.start() < index && index < word.end());
    }

    /** Single letters are told apart by their case, as in mathematics. */
    private static String look(String action) {
        String look = Nearest.look(action);
        return look.isEmpty() ? Edge.TAU : look.length() == 1 ? look : look.toLowerCase(Locale.ROOT);
    }

    private static Diagnostic warning(Element edge, String action, String first) {
        String message = Quotes.of(action)
                + (first.equals(Edge.TAU)
                        ? " is an ordinary action, which can synchronise; the one that never does is `tau`"
                        : " and " + Quotes.of(first) + " are different actions"
                                + Nearest.hiddenDifference(action, first));
        List<Replacement> readings = List.of(new Replacement(new Span(0, action.length()), first));
        return new Diagnostic(
                Diagnostic.Kind.LOOK_ALIKE_ACTION, edge, Field.ACTION, Span.NONE, message, action, readings);
    }
}
