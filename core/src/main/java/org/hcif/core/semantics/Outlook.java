package org.hcif.core.semantics;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.term.ModelFault;

/**
 * What the rules conclude for an active composition, at an instant or over a stretch in which that does not change.
 *
 * @param parts the outlook of the active location's substructure, if it has one, or those of a parallel's parts
 * @param environment whether it terminates
 * @param moves the moves behind θ, in file order
 * @param delay whether time can pass
 * @param faults the predicates that have no value; each counts as false
 */
public record Outlook(
        Node node,
        List<Outlook> parts,
        EnvironmentRules.Conclusion environment,
        List<Move> moves,
        TimeRules.Conclusion delay,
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

    /** Stands for a composition of which nothing is known. */
    public static Outlook idle(Node node) {
        return new Outlook(
                node,
                List.of(),
                new EnvironmentRules.Conclusion(Rule.ENVIRONMENT, false),
                List.of(),
                new TimeRules.Conclusion(Rule.DELAY, List.of()),
                List.of());
    }

    /** ω. */
    public boolean terminating() {
        return environment.terminating();
    }

    /** The conjuncts of {@code tcp} and {@code inv} that do not hold. */
    public List<Conjunct> blocking() {
        return delay.blocking();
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
            if (outlook.terminating() && outlook.node instanceof AutomatonNode automaton) {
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
