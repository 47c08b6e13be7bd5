package org.hcif.core.solve;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;

/**
 * A value for every unknown, as a term over the old valuation.
 *
 * @param sources the predicate that gave each value, where one did
 * @param ranges the choices that it stands for
 * @param unchecked the flows that may not hold, as they did not simply define something
 * @param sampled whether it came from a numerical search, which may have missed other solutions
 */
public record Solution(
        Map<Slot, Term> values,
        Map<Slot, Origin> sources,
        List<Range> ranges,
        Set<Origin> unchecked,
        boolean sampled) {}
