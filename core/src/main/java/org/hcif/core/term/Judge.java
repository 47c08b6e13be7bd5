package org.hcif.core.term;

/**
 * Decides terms without unknowns, either at one instant or for a stretch of time. Whoever only asks a judge gets an
 * answer that holds for the whole stretch, as the judge ends the stretch where one of its answers changes.
 *
 * <p>Every method throws {@link Undefined} for a term without a value.
 */
public interface Judge {
    boolean holds(Term predicate);

    /** -1, 0 or 1. */
    int sign(Term number);

    /** The value of an integer. */
    long whole(Term integer);

    /** The value at the start of the stretch, as a constant. It may guide a search but must not decide it. */
    Term constant(Term term);
}
