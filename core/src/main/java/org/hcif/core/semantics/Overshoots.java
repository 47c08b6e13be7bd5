package org.hcif.core.semantics;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hcif.core.expr.Type;
import org.hcif.core.flow.Overshoot;
import org.hcif.core.flow.equations.FlowGroup;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Valuation;

/**
 * Takes back the {@link Overshoot} of a strict guard, so that a location which holds the variable holds it on the bound.
 * The run is then the limit of those that take the edge ever sooner.
 */
public final class Overshoots {
    private final State with;
    private final State without;
    /** The variable that is put back, and the copies that a reset has just made of it. */
    private final Set<Slot> changed = new LinkedHashSet<>();

    private final Set<FlowGroup> moved = new LinkedHashSet<>();
    private final Set<LocationNode> readers = new LinkedHashSet<>();

    private Overshoots(State state, Overshoot overshoot) {
        Network network = state.network();
        Valuation.Builder valuation = state.valuation().toBuilder();
        overshoot.undo(valuation, changed::add);
        for (Slot slot : List.copyOf(changed)) {
            moved.add(network.groups().of(slot));
            for (Slot copy : overshoot.old() ? List.<Slot>of() : network.scope().variables()) {
                if (copy.type() == Type.REAL
                        && !copy.isDependent()
                        && state.valuation().value(copy) == state.valuation().value(slot)
                        && changed.add(copy)) {
                    valuation.set(
                            copy, valuation.view().value(slot), valuation.view().radius(slot));
                    moved.addAll(network.groups().reading(copy));
                }
            }
        }
        with = state;
        without = removed(state.with(valuation, moved), overshoot);
        Stream.concat(changed.stream(), moved.stream().flatMap(group -> group.slots().stream()))
                .flatMap(slot -> network.readers(slot).stream())
                .map(state.configuration()::location)
                .filter(Objects::nonNull)
                .forEach(readers::add);
    }

    /**
     * When time is to pass. An overshoot stays while an active location can tell: it tests the strict comparison, or
     * has a guard that would hold on the bound.
     *
     * @param blocked whether time cannot pass as it is
     * @param written gets the variables that change
     */
    public static State beforeDelay(State start, boolean blocked, Set<Slot> written) {
        State state = start;
        for (Overshoot overshoot : start.overshoots()) {
            if (!overshoot.remainsIn(state.valuation())) {
                state = removed(state, overshoot);
            } else if (blocked
                    || overshoot.isHeldIn(state.valuation(), state.network().groups())) {
                Overshoots trial = new Overshoots(state, overshoot);
                boolean tested = trial.readers.stream()
                        .flatMap(location -> location.tests().stream())
                        .anyMatch(test -> trial.losesComparison(test.term()));
                if (!tested && !trial.opensGuard()) {
                    state = trial.without;
                    written.addAll(trial.changed);
                }
            }
        }
        return state;
    }

    /** After an action. An overshoot that has stayed through a delay enables no edge of a location entered later. */
    static State afterEntering(State reached, List<LocationNode> entered, Set<FlowGroup> restarted) {
        State state = reached;
        for (Overshoot overshoot : reached.overshoots()) {
            if (overshoot.old() && overshoot.remainsIn(state.valuation())) {
                Overshoots trial = new Overshoots(state, overshoot);
                if (guards(entered).anyMatch(trial::losesComparison)
                        && !trial.opensGuard()
                        && !trial.breaksConjunct()) {
                    state = trial.without;
                    restarted.addAll(trial.moved);
                }
            }
        }
        return state;
    }

    private static State removed(State state, Overshoot overshoot) {
        return state.at(
                state.time(),
                state.valuation(),
                state.overshoots().stream()
                        .filter(other -> !other.equals(overshoot))
                        .toList());
    }

    private static Stream<Term> guards(Collection<LocationNode> locations) {
        return locations.stream()
                .flatMap(location -> location.edges().stream())
                .map(edge -> edge.guard().term());
    }

    private boolean opensGuard() {
        return guards(readers).anyMatch(guard -> !holds(with, guard) && holds(without, guard));
    }

    private boolean breaksConjunct() {
        return readers.stream()
                .flatMap(location -> location.conjuncts().stream())
                .anyMatch(conjunct -> loses(conjunct.term()));
    }

    private boolean losesComparison(Term predicate) {
        return loses(predicate)
                || Rewriter.find(predicate, part -> part.op() == Op.COMPARE).stream()
                        .anyMatch(this::loses);
    }

    private boolean loses(Term predicate) {
        return holds(with, predicate) && !holds(without, predicate);
    }

    private static boolean holds(State state, Term predicate) {
        return new Evaluator(state.valuation()).holdsIfDefined(predicate);
    }
}
