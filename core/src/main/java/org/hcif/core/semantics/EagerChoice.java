package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.semantics.network.AutomatonNode;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Node;
import org.hcif.core.term.Cancelled;
import org.jspecify.annotations.Nullable;

/** Rules 6, 7 and 16: the ways to pick an initial location in every automaton that is entered, at every depth. */
public final class EagerChoice {
    /** Steers the walk. The lists that it gets are reused, from the outside in and in file order. */
    public interface Visitor {
        /** The locations to try in an automaton, in order. */
        List<LocationNode> candidates(AutomatonNode automaton);

        /** Whether a partial choice is worth completing. Only asked where there was a choice and more will follow. */
        boolean isPromising(List<LocationNode> chosen);

        /** Takes a complete choice. False ends the walk. */
        boolean visit(List<LocationNode> chosen);
    }

    /** The automata that are still to be entered. */
    private record Agenda(AutomatonNode first, @Nullable Agenda rest) {}

    private final Visitor visitor;
    private final List<LocationNode> chosen = new ArrayList<>();

    private EagerChoice(Visitor visitor) {
        this.visitor = visitor;
    }

    public static void walk(List<Node> entered, Visitor visitor) {
        new EagerChoice(visitor).enter(push(entered, null));
    }

    private static @Nullable Agenda push(List<Node> nodes, @Nullable Agenda rest) {
        Agenda agenda = rest;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            List<AutomatonNode> automata = nodes.get(i).topAutomata();
            for (int j = automata.size() - 1; j >= 0; j--) {
                agenda = new Agenda(automata.get(j), agenda);
            }
        }
        return agenda;
    }

    /** Recurses only where there is a choice. False once the visitor has had enough. */
    private boolean enter(@Nullable Agenda start) {
        Agenda agenda = start;
        while (agenda != null) {

            List<LocationNode> candidates = visitor.candidates(agenda.first());
            if (candidates.size() != 1) {
                return branch(candidates, agenda.rest());
            }
            agenda = choose(candidates.get(0), agenda.rest());
        }
        return visitor.visit(chosen);
    }

    private @Nullable Agenda choose(LocationNode location, @Nullable Agenda rest) {
        chosen.add(location);
        return location.sub() == null ? rest : push(List.of(location.sub()), rest);
    }

    private boolean branch(List<LocationNode> candidates, @Nullable Agenda rest) {
        int depth = chosen.size();
        for (LocationNode candidate : candidates) {
            Cancelled.check();
            chosen.subList(depth, chosen.size()).clear();
            Agenda agenda = choose(candidate, rest);
            if ((agenda == null || visitor.isPromising(chosen)) && !enter(agenda)) {
                return false;
            }
        }
        return true;
    }
}
