package org.hcif.core.semantics;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.hcif.core.term.Numbers;
import org.hcif.core.term.Op;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Rewriter;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;

/** Phrases that explanations share. */
final class Sentences {
    static final int MAX_LISTED = 6;

    private Sentences() {}

    static String isFalse(Origin origin, Term term, State state) {
        return origin.quoted() + " is false" + valuesIn(List.of(term), state);
    }

    /** The present values of what the terms read, such as " (now T = 25)"; empty if they read nothing. */
    static String valuesIn(List<Term> terms, State state) {
        return values(
                terms.stream()
                        .flatMap(term -> Rewriter.slots(term, Op.OLD).stream())
                        .distinct()
                        .toList(),
                state);
    }

    static String values(Collection<Slot> slots, State state) {
        if (slots.isEmpty()) {
            return "";
        }
        return slots.stream()
                .limit(MAX_LISTED)
                .map(slot -> slot.name() + " = " + Numbers.of(state.valuation(), slot))
                .collect(Collectors.joining(", ", " (now ", slots.size() > MAX_LISTED ? ", …)" : ")"));
    }

    static String name(Node node) {
        if (node instanceof ParallelNode parallel) {
            return parallel.parts.stream()
                    .limit(MAX_LISTED)
                    .map(Sentences::name)
                    .collect(Collectors.joining(" ∥ "));
        }
        return node.toString();
    }
}
