package org.hcif.core.semantics;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.term.ModelFault;

/**
 * What an active composition offers, at an instant or over a stretch in which that does not change.
 *
 * @param parts the outlook of the active location's substructure, if it has one, or those of a parallel's parts
 * @param terminating ω
 * @param moves the moves behind θ, in file order
 * @param blocking the conjuncts of {@code tcp} and {@code inv} that do not hold
 * @param faults the predicates that have no value; each counts as false
 */
public record Outlook(
        Node node,
        List<Outlook> parts,
        boolean terminating,
        List<Move> moves,
        List<Conjunct> blocking,
        List<ModelFault> faults) {
    /**
     * The outlook of a whole state, by its values alone.
     *
     * @throws ModelFault if a guard or a termination predicate has no value
     */
    public static Outlook of(State state) {
        Outlook outlook = Rules.in(state).outlook(state.configuration());
        if (!outlook.faults.isEmpty()) {
            throw outlook.faults.get(0);
        }
        return outlook;
    }

    /** Stands for a composition that is left out. */
    static Outlook idle(Node node) {
        return new Outlook(node, List.of(), false, List.of(), List.of(), List.of());
    }

    /** θ. */
    public SortedSet<String> enabled() {
        SortedSet<String> actions = new TreeSet<>();
        moves.forEach(move -> actions.add(move.action()));
        return actions;
    }

    /** The names of the active automata that are terminating, their substructures included. */
    public SortedSet<String> terminatingAutomata() {
        SortedSet<String> names = new TreeSet<>();
        forEach(outlook -> {
            if (outlook.terminating && outlook.node instanceof AutomatonNode automaton) {
                names.add(automaton.name());
            }
        });
        return names;
    }

    /** Visits this and every outlook inside it, from the outside in. */
    public void forEach(Consumer<Outlook> visitor) {
        visitor.accept(this);
        parts.forEach(part -> part.forEach(visitor));
    }
}
