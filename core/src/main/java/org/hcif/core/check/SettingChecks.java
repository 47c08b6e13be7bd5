package org.hcif.core.check;

import org.hcif.core.expr.Quotes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hcif.core.check.Diagnostic.Kind;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.model.Path;

/** Warns of breakpoints and chart series that no longer fit the model. They never keep it from running. */
final class SettingChecks {
    private SettingChecks() {}

    static void check(
            Model model, Map<Path, Composition> compositions, Declarations declarations, Consumer<Diagnostic> report) {
        Map<String, Automaton> automata = new HashMap<>();
        for (Composition composition : compositions.values()) {
            if (composition instanceof Automaton automaton) {
                automata.putIfAbsent(automaton.name(), automaton);
            }
        }
        List<Breakpoint> breakpoints = model.run().breakpoints();
        for (int i = 0; i < breakpoints.size(); i++) {
            String fault = fault(breakpoints.get(i), automata, declarations);
            warn("breakpoint " + (i + 1) + " is ignored: ", fault, report);
        }
        for (String series : model.charts().series()) {
            String fault = firstError(Checker.checkExpression(declarations, series, false));
            warn("the chart series " + Quotes.of(series) + " is ignored: ", fault, report);
        }
    }

    private static String fault(Breakpoint breakpoint, Map<String, Automaton> automata, Declarations declarations) {
        for (Map.Entry<String, String> active : breakpoint.active().entrySet()) {
            Automaton automaton = automata.get(active.getKey());
            if (automaton == null
                    || automaton.locations().stream().noneMatch(at -> at.name().equals(active.getValue()))) {
                return "there is no location " + Places.name(active.getValue()) + " in " + Places.name(active.getKey());
            }
        }
        Breakpoint.EdgeName name = breakpoint.edge();
        if (name != null) {
            Automaton automaton = automata.get(name.automaton());
            if (automaton == null
                    || automaton.edges().stream()
                            .noneMatch(edge ->
                                    Breakpoint.EdgeName.of(automaton, edge).equals(name))) {
                return "there is no edge " + Places.name(name.from()) + " → " + Places.name(name.to()) + " with action "
                        + Places.name(name.action()) + " in " + Places.name(name.automaton());
            }
        }
        return firstError(Checker.checkExpression(declarations, breakpoint.when(), true));
    }

    private static String firstError(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .findFirst()
                .orElse("");
    }

    private static void warn(String what, String fault, Consumer<Diagnostic> report) {
        if (!fault.isEmpty()) {
            report.accept(Diagnostic.of(Kind.SETTING, new Element.ModelRef(), null, "", what + fault));
        }
    }
}
