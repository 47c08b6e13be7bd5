package org.hcif.app.document.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.hcif.core.model.Breakpoint;
import org.hcif.core.model.Breakpoint.EdgeName;
import org.hcif.core.model.Model;

/** Keeps breakpoints, which refer to things by name, in step with a renaming. */
final class Breakpoints {
    private Breakpoints() {}

    static Model renameAutomaton(Model model, String old, String name) {
        return rename(model, replacing(old, name), (automaton, location) -> location, UnaryOperator.identity());
    }

    static Model renameLocation(Model model, String in, String old, String name) {
        return rename(
                model,
                UnaryOperator.identity(),
                (automaton, location) -> automaton.equals(in) && location.equals(old) ? name : location,
                UnaryOperator.identity());
    }

    static Model renameAction(Model model, String old, String name) {
        return rename(model, UnaryOperator.identity(), (automaton, location) -> location, replacing(old, name));
    }

    private static UnaryOperator<String> replacing(String old, String name) {
        return text -> text.equals(old) ? name : text;
    }

    private static Model rename(
            Model model,
            UnaryOperator<String> automaton,
            BinaryOperator<String> location,
            UnaryOperator<String> action) {
        UnaryOperator<Breakpoint> renamed = breakpoint -> {
            Map<String, String> active = new LinkedHashMap<>();
            breakpoint.active().forEach((in, at) -> active.put(automaton.apply(in), location.apply(in, at)));
            EdgeName old = breakpoint.edge();
            EdgeName edge = old == null
                    ? null
                    : new EdgeName(
                            automaton.apply(old.automaton()),
                            location.apply(old.automaton(), old.from()),
                            location.apply(old.automaton(), old.to()),
                            action.apply(old.action()));
            return new Breakpoint(active, edge, breakpoint.when(), breakpoint.extras());
        };
        return model.withRun(model.run()
                .withBreakpoints(model.run().breakpoints().stream().map(renamed).toList()));
    }
}
