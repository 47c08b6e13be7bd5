package org.hcif.app.document.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hcif.core.expr.Lexer;
import org.hcif.core.expr.Token;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;

/** Reaches every expression of a model, those of its breakpoints and charts included. */
final class Expressions {
    private Expressions() {}

    static Model map(Model model, UnaryOperator<String> change) {
        List<Breakpoint> breakpoints = model.run().breakpoints().stream()
                .map(b -> new Breakpoint(b.active(), b.edge(), change.apply(b.when()), b.extras()))
                .toList();
        return model.withRoot(model.root().mapAutomata(automaton -> map(automaton, change)))
                .withInit(change.apply(model.init()))
                .withVariables(model.variables().stream()
                        .map(variable -> variable.withValue(change.apply(variable.value())))
                        .toList())
                .withRun(model.run().withBreakpoints(breakpoints))
                .withCharts(model.charts()
                        .withSeries(model.charts().series().stream().map(change).toList()));
    }

    /** The canonical spelling of every word of one kind. */
    static Set<String> words(Model model, Token.Kind kind) {
        return words(model, kind, model.declared());
    }

    static Set<String> words(Model model, Token.Kind kind, Predicate<String> declared) {
        List<String> texts = new ArrayList<>();
        map(model, text -> {
            texts.add(text);
            return text;
        });
        return texts.stream()
                .flatMap(text -> Lexer.tokens(text, declared).stream())
                .filter(token -> token.kind() == kind)
                .map(Token::text)
                .collect(Collectors.toSet());
    }

    private static Automaton map(Automaton automaton, UnaryOperator<String> f) {
        List<Location> locations = automaton.locations().stream()
                .map(l -> l.withInit(f.apply(l.init()))
                        .withTerm(f.apply(l.term()))
                        .withTcp(f.apply(l.tcp()))
                        .withInv(f.apply(l.inv())))
                .toList();
        List<Edge> edges = automaton.edges().stream()
                .map(e -> e.withGuard(f.apply(e.guard())).withReset(f.apply(e.reset())))
                .toList();
        return automaton.withLocations(locations).withEdges(edges);
    }
}
