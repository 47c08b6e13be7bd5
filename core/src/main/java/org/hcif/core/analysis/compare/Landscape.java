package org.hcif.core.analysis.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hcif.core.analysis.Choices;
import org.hcif.core.analysis.Offer;
import org.hcif.core.analysis.Offers;
import org.hcif.core.expr.Type;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.semantics.AutomatonNode;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.EdgeNode;
import org.hcif.core.semantics.Formula;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Network;
import org.hcif.core.semantics.Node;
import org.hcif.core.semantics.ParallelNode;
import org.hcif.core.term.Op;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.jspecify.annotations.Nullable;

/** What the behaviour of one model depends on, in one active-location tree or at the beginning. It guides sampling. */
final class Landscape {
    private static final int MOST_REGIONS = 60;

    /** The differences of the two sides of every comparison, over present values. */
    final Set<Term> borders = new LinkedHashSet<>();

    final List<Term> invariants = new ArrayList<>();

    /** The conjuncts that hold a derivative or an algebraic variable. */
    final List<Term> flows = new ArrayList<>();

    /** Predicates inside which something happens: a guard holds, time passes, a location is initial. */
    final Set<Term> regions = new LinkedHashSet<>();

    /** Predicates that must be equivalent to their namesakes in the other model. */
    final Map<Object, Term> tests = new LinkedHashMap<>();

    /** The indices of the slots that play a part. */
    final BitSet used = new BitSet();

    private enum Test {
        INITIAL,
        INVARIANT,
        DELAY,
        TERMINATION
    }

    private Landscape() {}

    static Landscape in(Configuration configuration, Network network) {
        Landscape landscape = new Landscape();
        List<LocationNode> active = configuration.locations();
        List<Term> conditions = new ArrayList<>();
        for (Conjunct conjunct : conjuncts(active)) {
            Term term = conjunct.term();
            landscape.add(term);
            if (isEquation(conjunct)) {
                landscape.borders.remove(Terms.subtract(term.arg(0), term.arg(1)));
            }
            (conjunct.dependent() != null
                            ? landscape.flows
                            : conjunct.isInvariant() ? landscape.invariants : conditions)
                    .add(term);
        }
        landscape.regions.add(Terms.and(conditions));
        landscape.test(Test.INVARIANT, Terms.and(landscape.invariants));
        landscape.test(Test.DELAY, Terms.and(conditions));
        landscape.test(
                Test.TERMINATION,
                Terms.and(
                        active.stream().map(location -> location.term().term()).toList()));
        Offers.of(network, active, guards -> guards.stream().noneMatch(Formula::isFalse))
                .forEach(offer -> landscape.addOffer(offer, active));
        return landscape;
    }

    static Landscape atBeginning(Network network) {
        Landscape landscape = new Landscape();
        Term initial = Terms.and(List.of(present(network.init().term()), initial(network.root())));
        landscape.test(Test.INITIAL, initial);
        for (LocationNode location : Choices.initialBelow(network.root())) {
            landscape.addRegion(Terms.and(List.of(present(location.init().term()), initial)));
        }
        return landscape;
    }

    private static Term initial(@Nullable Node node) {
        if (node instanceof ParallelNode parallel) {
            return Terms.and(parallel.parts().stream().map(Landscape::initial).toList());
        } else if (node instanceof AutomatonNode automaton) {
            List<Term> ways = new ArrayList<>();
            for (LocationNode location : automaton.initial()) {
                List<Term> parts =
                        new ArrayList<>(List.of(present(location.init().term()), initial(location.sub())));
                location.conjuncts().stream()
                        .filter(conjunct -> conjunct.isInvariant() && conjunct.dependent() == null)
                        .forEach(conjunct -> parts.add(conjunct.term()));
                ways.add(Terms.and(parts));
            }
            return Terms.or(ways);
        }
        return Terms.TRUE;
    }

    /** What is tested after the jump is traced back through the assignments to the values before it. */
    private void addOffer(Offer offer, List<LocationNode> active) {
        test(offer.move().action(), offer.guard());
        addRegion(offer.guard());
        List<Term> after = new ArrayList<>();
        List<LocationNode> possible = new ArrayList<>(active);
        Map<Slot, Term> assigned = new HashMap<>();
        for (EdgeNode edge : offer.move().edges()) {
            List<LocationNode> below = Choices.initialBelow(edge.target().sub());
            possible.add(edge.target());
            possible.addAll(below);
            addAssignments(edge.reset().term(), assigned);
            edge.reset().written().forEach(slot -> used.set(slot.index()));
            after.add(edge.reset().term());
            below.forEach(location -> after.add(location.init().term()));
        }
        conjuncts(possible).stream()
                .filter(Conjunct::isInvariant)
                .forEach(invariant -> after.add(Rewriter.stepped(invariant.term(), slot -> true)));
        for (Term term : after) {
            slots(term).forEach(slot -> used.set(slot.index()));
            add(Rewriter.bind(term, slot -> assigned.getOrDefault(slot, slot.old())));
        }
    }

    private static void addAssignments(Term reset, Map<Slot, Term> assigned) {
        if (reset.op() == Op.AND) {
            reset.args().forEach(conjunct -> addAssignments(conjunct, assigned));
        } else if (reset.isEquation()) {
            for (int side = 0; side < 2; side++) {
                if (reset.arg(side).op() == Op.NEXT && !reset.arg(1 - side).hasUnknown()) {
                    assigned.put(reset.arg(side).slot(), reset.arg(1 - side));
                }
            }
        }
    }

    private void addRegion(Term region) {
        if (regions.size() < MOST_REGIONS) {
            regions.add(region);
        }
    }

    private void test(Object name, Term predicate) {
        add(predicate);
        tests.merge(name, predicate, (one, other) -> Terms.or(List.of(one, other)));
    }

    private void add(Term predicate) {
        slots(predicate).forEach(slot -> used.set(slot.index()));
        borders.addAll(borders(predicate));
    }

    private static List<Conjunct> conjuncts(List<LocationNode> locations) {
        return locations.stream()
                .flatMap(location -> location.conjuncts().stream())
                .toList();
    }

    private static Term present(Term stepped) {
        return Rewriter.bind(stepped, Slot::old);
    }

    /** The slots that a term reads, before or after a jump. */
    static Set<Slot> slots(Term term) {
        Set<Slot> slots = Rewriter.slots(term, Op.OLD);
        slots.addAll(Rewriter.slots(term, Op.NEXT));
        return slots;
    }

    /** Whether it is one equation for a derivative or an algebraic variable. */
    static boolean isEquation(Conjunct conjunct) {
        Term term = conjunct.term();
        return conjunct.dependent() != null && term.isEquation() && term.arg(0).type() != Type.BOOL;
    }

    /** Terms that are 0 where a comparison at any depth is at its boundary, or abs, sign, min or max at its corner. */
    static Set<Term> borders(Term predicate) {
        Set<Term> borders = new LinkedHashSet<>();
        new Rewriter(part -> {
                    Term conditional = Terms.asConditional(part);
                    Term test = part.op() != Op.IF && conditional.op() == Op.IF ? conditional.arg(0) : part;
                    if (test.op() == Op.COMPARE && test.arg(0).type() != Type.BOOL) {
                        borders.add(Terms.subtract(test.arg(0), test.arg(1)));
                    }
                    return null;
                })
                .rewrite(predicate);
        borders.removeIf(Term::isConstant);
        return borders;
    }
}
