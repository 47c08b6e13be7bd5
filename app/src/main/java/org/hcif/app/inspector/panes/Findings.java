package org.hcif.app.inspector.panes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.app.inspector.fix.Fixes;
import org.hcif.app.inspector.fix.LikelyDeclarations;
import org.hcif.core.check.Checker;
import org.hcif.core.check.Diagnostic;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Element;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/**
 * The result of checking one model.
 *
 * @param meaning the document's meaning at the time: the findings hold for as long as that does
 * @param worst the gravest problem of each element that has one
 */
record Findings(Model meaning, List<Problem> problems, Map<Element, Diagnostic.Severity> worst) {

    static Findings unchecked(Model meaning) {
        return new Findings(meaning, List.of(), Map.of());
    }

    static Findings of(Model model, Model meaning) {
        // A drawing that has not begun has nothing wrong with it yet.
        boolean blank =
                model.root() instanceof Automaton root && root.locations().isEmpty();
        List<Diagnostic> diagnostics = Checker.check(model).stream()
                .filter(found -> !(blank && found.element() instanceof Element.CompositionRef && found.field() == null))
                .toList();
        Map<String, Variable> guesses = new LikelyDeclarations(model, diagnostics).guesses();
        Map<Element, Diagnostic.Severity> worst = new HashMap<>();
        diagnostics.forEach(found -> worst.putIfAbsent(found.element(), found.severity()));
        List<Problem> problems = diagnostics.stream()
                .map(found -> new Problem(found, found.place(model), Fixes.of(model, found, guesses)))
                .toList();
        return new Findings(meaning, problems, worst);
    }

    List<Diagnostic> diagnostics() {
        return problems.stream().map(Problem::diagnostic).toList();
    }

    List<Element> faulty() {
        return worst.keySet().stream()
                .filter(element -> worst.get(element) == Diagnostic.Severity.ERROR)
                .toList();
    }
}
