package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hcif.core.semantics.AutomatonNode;
import org.hcif.core.semantics.Formula;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Network;
import org.hcif.core.semantics.Scope;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/** Numbers the valuations of two models with the same finite variables. One that no predicate holds stays as it is. */
final class Grid implements Iterable<Valuation> {
    private final List<Slot> slots;
    private final Valuation base;

    private Grid(List<Slot> slots, Valuation base) {
        this.slots = slots;
        this.base = base;
    }

    /** Null if there are infinitely many valuations, as there are once a predicate reads the time. */
    static @Nullable Grid of(Network first, Network second) {
        Scope scope = first.scope();
        if (!scope.variables().stream().allMatch(Slot::isFinite)) {
            return null;
        }
        BitSet used = new BitSet();
        addUsed(first, used);
        addUsed(second, used);
        List<Slot> slots = scope.variables().stream()
                .filter(slot -> used.get(slot.index()))
                .toList();
        return used.get(scope.time().index()) ? null : new Grid(slots, scope.declaredValues());
    }

    private static void addUsed(Network network, BitSet used) {
        List<Formula> formulas = new ArrayList<>(List.of(network.init()));
        network.edges().forEach(edge -> formulas.addAll(List.of(edge.guard(), edge.reset())));
        for (AutomatonNode automaton : network.automata()) {
            for (LocationNode location : automaton.locations()) {
                formulas.addAll(List.of(location.init(), location.term()));
                location.conjuncts().forEach(conjunct -> conjunct.slots().forEach(slot -> used.set(slot.index())));
            }
        }
        for (Formula formula : formulas) {
            formula.written().forEach(slot -> used.set(slot.index()));
            Landscape.slots(formula.term()).forEach(slot -> used.set(slot.index()));
        }
    }

    /** The number of valuations, or the largest long if there are more. */
    long size() {
        double size = 1;
        for (Slot slot : slots) {
            size *= (double) slot.max() - (double) slot.min() + 1;
        }
        return (long) size;
    }

    /** The number of a valuation. Algebraic variables, which follow from the location, count as their least value. */
    long numberOf(Valuation valuation) {
        long number = 0;
        for (Slot slot : slots) {
            number = number * width(slot) + (slot.isDependent() ? 0 : valuation.whole(slot) - slot.min());
        }
        return number;
    }

    /** The valuations in order, with the variables that no predicate holds taken from {@code rest}. */
    Stream<Valuation> around(Valuation rest) {
        return LongStream.range(0, size()).mapToObj(number -> {
            Valuation.Builder valuation = rest.toBuilder();
            long digits = number;
            for (int i = slots.size() - 1; i >= 0; i--) {
                Slot slot = slots.get(i);
                valuation.setWhole(slot, slot.min() + digits % width(slot));
                digits /= width(slot);
            }
            return valuation.build();
        });
    }

    private static long width(Slot slot) {
        return slot.max() - slot.min() + 1;
    }

    @Override
    public Iterator<Valuation> iterator() {
        return around(base).iterator();
    }
}
