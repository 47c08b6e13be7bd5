package org.hcif.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.semantics.Formula;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Move;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;

/**
 * A move in any valuation: edges that are taken together, and what must hold for that.
 *
 * @param conditions for each edge, the termination predicates of its source's substructure and then its guard
 * @param left the active locations that it leaves, at every depth
 */
public record Offer(Move move, List<Formula> conditions, List<LocationNode> left) {
    /** The conjunction of the conditions: where it holds, the action is in θ. */
    public Term guard() {
        return Terms.and(conditions.stream().map(Formula::term).toList());
    }

    Offer joinedWith(Offer other) {
        return new Offer(move.joinedWith(other.move), both(conditions, other.conditions), both(left, other.left));
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
