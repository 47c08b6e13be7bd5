package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hcif.core.analysis.Satisfiability;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * Picks the valuations in which two trees are compared: the one in which they were reached, states of real runs, the
 * boundaries of every comparison, random points inside each guard, and whatever the solver finds to satisfy a predicate
 * of one model but not its namesake. The plainest come first, and the same models always get the same.
 */
final class Sampler {
    /** The first pairs get many samples; in a large model the later ones get fewer. */
    private static final int THOROUGH_PAIRS = 100;

    private static final int MODERATE_PAIRS = 1_000;
    private static final int WANDERINGS = 8;
    private static final int MOST_LINES_PER_EFFORT = 150;
    private static final int MOST_KNOWN_ROOTS = 100_000;

    private final Match match;
    private final Runs firstRuns;
    private final Runs secondRuns;
    private final Satisfiability solver;
    private final Random random = new Random(1);
    private final Map<List<Object>, List<Cuts.Value>> knownRoots = new HashMap<>();
    private final Set<List<Term>> unsolved = new HashSet<>();
    private int pairs;

    Sampler(Match match) {
        this.match = match;
        firstRuns = new Runs(match.first.network);
        secondRuns = new Runs(match.second.network);
        solver = new Satisfiability(match.first.network);
    }

    Set<Valuation> forPair(Pair pair, Valuation arrival) {
        int effort = ++pairs <= THOROUGH_PAIRS ? 3 : pairs <= MODERATE_PAIRS ? 1 : 0;
        if (knownRoots.size() > MOST_KNOWN_ROOTS) {
            knownRoots.clear();
        }
        List<Valuation> real = new ArrayList<>(firstRuns.in(pair.first()));
        real.addAll(secondRuns.in(pair.second()));
        return sample(new Terrain(match, pair, knownRoots), arrival, real, effort);
    }

    Set<Valuation> forOpenings(List<Challenge> starts) {
        List<Valuation> real = starts.stream()
                .map(start -> start.step().after().valuation())
                .distinct()
                .limit(WANDERINGS)
                .toList();
        Valuation base = real.isEmpty() ? match.first.network.scope().declaredValues() : real.get(0);
        return sample(new Terrain(match, null, knownRoots), base, real, 3);
    }

    private Set<Valuation> sample(Terrain terrain, Valuation arrival, List<Valuation> real, int effort) {
        Set<Valuation> samples = new LinkedHashSet<>(List.of(arrival));
        addLines(terrain, arrival, samples);
        samples.addAll(real);
        List<Term> invariants = new ArrayList<>(terrain.ours.invariants);
        invariants.addAll(terrain.theirs.invariants);
        Set<Term> regions = new LinkedHashSet<>(List.of(Terms.TRUE));
        regions.addAll(terrain.ours.regions);
        regions.addAll(terrain.theirs.regions);
        for (Term region : regions) {
            Term inside = Terms.and(List.of(Terms.and(invariants), region));
            Valuation at = new Evaluator(arrival).holdsIfDefined(inside) ? arrival : example(terrain, inside, arrival);
            for (int i = 0; at != null && i <= effort * WANDERINGS / regions.size() + effort; i++) {
                at = terrain.wander(at, inside, random);
                samples.add(at);
                if (i < effort && samples.size() < effort * MOST_LINES_PER_EFFORT) {
                    addLines(terrain, at, samples);
                }
            }
        }
        addDisagreements(terrain, arrival, samples);
        return samples;
    }

    private static void addLines(Terrain terrain, Valuation base, Set<Valuation> samples) {
        for (Slot slot : terrain.slots) {
            if (terrain.hasBorders(slot)) {
                terrain.along(slot, base).forEach(value -> samples.add(value.in(base, slot)));
            }
        }
    }

    private void addDisagreements(Terrain terrain, Valuation near, Set<Valuation> samples) {
        for (Landscape one : List.of(terrain.ours, terrain.theirs)) {
            Landscape other = one.equals(terrain.ours) ? terrain.theirs : terrain.ours;
            one.tests.forEach((name, test) -> {
                Term namesake = other.tests.getOrDefault(name, Terms.FALSE);
                Term only = Terms.and(List.of(Terms.and(one.invariants), test, Terms.not(namesake)));
                Valuation example = inOurSlots(test).equals(inOurSlots(namesake)) ? null : example(terrain, only, near);
                if (example != null) {
                    samples.add(example);
                }
            });
        }
    }

    private Term inOurSlots(Term term) {
        List<Slot> slots = match.first.network.scope().slots();
        return new Rewriter(part ->
                        part.op() == Op.OLD ? slots.get(part.slot().index()).old() : null)
                .rewrite(term);
    }

    private @Nullable Valuation example(Terrain terrain, Term predicate, Valuation near) {
        List<Term> predicates = new ArrayList<>(List.of(predicate));
        if (Landscape.slots(predicate).stream().anyMatch(Slot::isDependent)) {
            predicates.addAll(terrain.ours.flows);
        }
        Valuation example = unsolved.contains(predicates) ? null : solver.example(predicates, near);
        if (example == null) {
            unsolved.add(predicates);
        }
        return example;
    }
}
