package org.hcif.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.hcif.core.semantics.EdgeNode;
import org.hcif.core.semantics.Formula;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Network;
import org.hcif.core.semantics.Node;
import org.hcif.core.semantics.ParallelNode;
import org.hcif.core.term.Cancelled;

/** Reads the action rules with the guards left open: rules 8 to 10 for an automaton, 13 and 14 for a parallel. */
public final class Offers {
    private final List<LocationNode> active;
    private final Predicate<List<Formula>> possible;

    /** The termination predicates of the locations passed so far, each after those inside it. */
    private final List<Formula> terms = new ArrayList<>();

    private int passed;

    private Offers(List<LocationNode> active, Predicate<List<Formula>> possible) {
        this.active = active;
        this.possible = possible;
    }

    /**
     * The offers of an active-location tree, in the order of their moves.
     *
     * @param active from the outside in, in file order
     * @param possible false for conditions that cannot hold, whatever is added to them
     */
    public static List<Offer> of(Network network, List<LocationNode> active, Predicate<List<Formula>> possible) {
        List<Offer> offers = new Offers(active, possible).of(network.root());
        offers.sort(Comparator.comparing(Offer::move));
        return offers;
    }

    private List<Offer> of(Node node) {
        return node instanceof ParallelNode parallel ? ofParallel(parallel) : ofNextLocation();
    }

    private List<Offer> ofNextLocation() {
        int first = passed++;
        int firstTerm = terms.size();
        LocationNode location = active.get(first);
        Node sub = location.sub();
        List<Offer> offers = sub == null ? new ArrayList<>() : of(sub);
        for (EdgeNode edge : location.edges()) {
            List<Formula> conditions = new ArrayList<>(terms.subList(firstTerm, terms.size()));
            conditions.add(edge.guard());
            if (possible.test(conditions)) {
                offers.add(
                        new Offer(new Move(edge.action(), List.of(edge)), conditions, active.subList(first, passed)));
            }
        }
        terms.add(location.term());
        return offers;
    }

    private List<Offer> ofParallel(ParallelNode parallel) {
        List<List<Offer>> parts = new ArrayList<>();
        parallel.parts().forEach(part -> parts.add(of(part)));
        List<Offer> offers = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            for (Offer offer : parts.get(i)) {
                List<Integer> partners = parallel.partners(offer.move().action());
                if (partners.isEmpty()) {
                    offers.add(offer);
                } else if (partners.get(0) == i) {
                    List<Offer> joint = List.of(offer);
                    for (int partner : partners.subList(1, partners.size())) {
                        joint = joined(joint, parts.get(partner));
                    }
                    offers.addAll(joint);
                }
                LimitException.checkEdges(offers.size());
            }
        }
        return offers;
    }

    private List<Offer> joined(List<Offer> sofar, List<Offer> partner) {
        List<Offer> joint = new ArrayList<>();
        for (Offer offer : sofar) {
            Cancelled.check();
            for (Offer other : partner) {
                if (other.move().action().equals(offer.move().action())) {
                    Offer both = offer.joinedWith(other);
                    if (possible.test(both.conditions())) {
                        joint.add(both);
                    }
                }
            }
            LimitException.checkEdges(joint.size());
        }
        return joint;
    }
}
