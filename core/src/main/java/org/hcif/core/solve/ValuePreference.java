package org.hcif.core.solve;

import java.util.List;
import java.util.Random;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.hcif.core.term.Terms;
import org.jspecify.annotations.Nullable;

/** What a search tries first where it has a choice. */
public interface ValuePreference {
    /** Values stay as they are, and rates are 0. */
    ValuePreference NEAREST = (slot, low, high) -> slot.role() == Slot.Role.RATE ? Terms.ZERO : slot.old();

    /** The value to come nearest to, given the bounds that apply now. It may lie outside them. */
    Term preferred(Slot slot, double low, double high);

    /** The order in which to try alternatives that are given in file order. */
    default <T> List<T> order(List<T> alternatives) {
        return alternatives;
    }

    /** The numbers with which {@link Solver#any} draws a solution; null if it is to take the first that it meets. */
    default @Nullable Random generator() {
        return null;
    }
}
