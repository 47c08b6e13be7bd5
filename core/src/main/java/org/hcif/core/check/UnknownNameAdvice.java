package org.hcif.core.check;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.diagnostic.Diagnostic.Kind;
import org.hcif.core.diagnostic.Nearest;
import org.hcif.core.diagnostic.Report;
import org.hcif.core.expr.Derivatives;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.ForeignFunctions;
import org.hcif.core.expr.Quotes;
import org.hcif.core.expr.Replacement;
import org.hcif.core.model.Variable;

/** Reports a name that is not declared, with what it most likely stands for. */
final class UnknownNameAdvice {
    private static final Pattern FIRST_DERIVATIVE =
            Pattern.compile("d(.+?)_?dt|dot_?(.+)|d_?(.+)|(.+?)_?(?:dot|prime)");
    private static final Pattern SECOND_DERIVATIVE =
            Pattern.compile("d[d2](.+?)(?:_?dt2)?|(.+?)_?(?:ddot|dotdot)|(.)\u0308");
    private static final Pattern PI = Pattern.compile("(?i).+\\.pi|M_PI");
    private static final Pattern E = Pattern.compile("(?i)(math|np|numpy|.*constants)\\.e");
    private static final Pattern INFINITY = Pattern.compile("(?i)(.+\\.)?inf(inity|ty)?");

    private UnknownNameAdvice() {}

    static void report(Expr.Name name, Declarations declarations, Report report) {
        String word = name.name();
        boolean read = !name.derivative() && !name.step();
        Optional<String> second = variableIn(SECOND_DERIVATIVE, word, declarations);
        Optional<String> first =
                variableIn(FIRST_DERIVATIVE, word, declarations).filter(unused -> read);
        Optional<String> near = Nearest.slipFor(word, declarations.names());
        List<String> readings = new ArrayList<>();
        String advice = "";
        if (second.isPresent()) {
            advice = "; " + Derivatives.second(second.get());
        } else if (first.isPresent()) {
            advice = "; a derivative is written `" + first.get() + "'`";
            readings.add(first.get() + "'");
        } else if (read && word.equals("t")) {
            advice = "; the time since the start is written `time`" + Nearest.hint(word, declarations.names());
            readings.add("time");
            near.ifPresent(readings::add);
        } else if (near.isPresent()) {
            advice = "; did you mean `" + near.get() + "`?";
            boolean raised = report.source(name.span()).matches(".*[+⁺].*");
            readings.add(near.get() + (name.derivative() ? "'" : "") + (raised ? "^+" : ""));
        } else if (PI.matcher(word).matches() || E.matcher(word).matches()) {
            readings.add(PI.matcher(word).matches() ? "pi" : "e");
            advice = "; write `" + readings.get(0) + "`";
        } else if (INFINITY.matcher(word).matches()) {
            advice = "; there is no infinity, so leave that bound out";
        } else if (read && ForeignFunctions.isRandom(word)) {
            advice = "; " + ForeignFunctions.advice(word);
        }
        report.add(
                Kind.UNKNOWN_NAME,
                name.span(),
                word,
                Quotes.of(word) + " is not declared" + advice,
                readings.stream()
                        .map(text -> new Replacement(name.span(), text))
                        .toArray(Replacement[]::new));
    }

    /** Withdraws the advice to write {@code time} if another predicate shows that {@code t} is a clock. */
    static Diagnostic reconsidered(Diagnostic found, NameUsage usage) {
        if (found.kind() != Kind.UNKNOWN_NAME || !found.subject().equals("t") || !usage.isUndeclaredState("t")) {
            return found;
        }
        return new Diagnostic(
                found.kind(), found.element(), found.field(), found.span(), "`t` is not declared", "t", List.of());
    }

    /** The continuous variable whose derivative a word spells, as {@code x_dot} does. */
    private static Optional<String> variableIn(Pattern spellings, String word, Declarations declarations) {
        Matcher matcher = spellings.matcher(Normalizer.normalize(word, Normalizer.Form.NFD));
        for (int group = matcher.matches() ? matcher.groupCount() : 0; group > 0; group--) {
            String name = matcher.group(group);
            if (name != null && declarations.is(name, Variable.Kind.CONTINUOUS)) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }
}
