package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hcif.core.expr.Type;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.State;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/** The landscapes of both models together, and the ways to move through them. */
final class Terrain {
    private static final int TRIES = 4;

    final Landscape ours;
    final Landscape theirs;

    /** The slots that play a part. */
    final List<Slot> slots;

    /** The borders that each slot, by index, is part of. */
    private final Map<Integer, List<Border>> borders = new HashMap<>();

    private final Map<List<Object>, List<Cuts.Value>> knownRoots;

    /** A border, with how its derivatives and algebraic variables get their values. */
    private record Border(Term term, @Nullable UnaryOperator<Valuation> completion) {}

    /** {@code pair} is null at the beginning. {@code knownRoots} is shared between the terrains of one comparison. */
    Terrain(Match match, @Nullable Pair pair, Map<List<Object>, List<Cuts.Value>> knownRoots) {
        this.knownRoots = knownRoots;
        ours = survey(match.first, pair == null ? null : pair.first());
        theirs = survey(match.second, pair == null ? null : pair.second());
        slots = match.first.network.scope().slots().stream()
                .filter(slot -> ours.used.get(slot.index()) || theirs.used.get(slot.index()))
                .filter(slot -> slot.role() != Slot.Role.RATE || borders.containsKey(slot.index()))
                .toList();
    }

    private Landscape survey(Side side, @Nullable Configuration configuration) {
        Landscape landscape =
                configuration == null ? Landscape.atBeginning(side.network) : Landscape.in(configuration, side.network);
        for (Term term : landscape.borders) {
            Set<Slot> read = Landscape.slots(term);
            read.forEach(slot -> add(slot, new Border(term, null)));
            if (configuration != null && read.stream().anyMatch(Slot::isDependent)) {
                Border completed = new Border(
                        term,
                        valuation ->
                                State.of(side.network, configuration, valuation).valuation());
                landscape.flows.stream()
                        .map(Landscape::slots)
                        .filter(flow -> flow.stream().anyMatch(slot -> slot.isDependent() && read.contains(slot)))
                        .flatMap(Set::stream)
                        .filter(slot -> !slot.isDependent())
                        .distinct()
                        .forEach(slot -> add(slot, completed));
            }
        }
        return landscape;
    }

    private void add(Slot slot, Border border) {
        borders.computeIfAbsent(slot.index(), unused -> new ArrayList<>()).add(border);
    }

    /** Whether moving along the slot can change anything but a number. */
    boolean hasBorders(Slot slot) {
        return slot.type() != Type.REAL || borders.containsKey(slot.index());
    }

    /** Values of one slot at, between and beyond all borders, with the other slots as they are. */
    List<Cuts.Value> along(Slot slot, Valuation base) {
        List<Cuts.Value> cuts = new ArrayList<>();
        for (Border border : borders.getOrDefault(slot.index(), List.of())) {
            List<Object> key = new ArrayList<>(List.of(border, slot));
            if (border.completion() != null) {
                key.add(base);
            }
            for (Slot other : Landscape.slots(border.term())) {
                key.add(other.index() == slot.index() ? 0 : base.value(other));
            }
            cuts.addAll(knownRoots.computeIfAbsent(
                    key, unused -> Cuts.roots(slot, value -> sign(border, new Cuts.Value(value, 0).in(base, slot)))));
        }
        return Cuts.around(slot, cuts);
    }

    private static int sign(Border border, Valuation valuation) {
        UnaryOperator<Valuation> completion = border.completion();
        return Cuts.sign(border.term(), new Evaluator(completion == null ? valuation : completion.apply(valuation)));
    }

    /** Moves every slot to a random value, where that keeps inside a region. */
    Valuation wander(Valuation from, Term region, Random random) {
        Valuation at = from;
        for (Slot slot : slots) {
            List<Cuts.Value> values = along(slot, at);
            for (int i = 0; i < TRIES; i++) {
                Cuts.Value near = values.get(random.nextInt(values.size()));
                Valuation moved = (random.nextBoolean() ? near : scattered(slot, near, random)).in(at, slot);
                if (new Evaluator(moved).holdsIfDefined(region)) {
                    at = moved;
                    break;
                }
            }
        }
        return at;
    }

    /** A value without meaning at about the same scale, where formulas that merely agree on round numbers do not. */
    private static Cuts.Value scattered(Slot slot, Cuts.Value near, Random random) {
        double scale = Math.max(Math.abs(near.value()), slot.type() == Type.REAL ? (near.value() == 0 ? 3 : 0) : 12);
        return Cuts.typed(Cuts.clamped(slot, Cuts.rounded(near.value() + scale * random.nextGaussian(), 3)));
    }
}
