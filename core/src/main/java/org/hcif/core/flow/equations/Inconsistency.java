package org.hcif.core.flow.equations;

import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Why the present values do not allow an equation between continuous variables to be kept.
 *
 * @param order which derivative of the equation fails; 0 for the equation itself
 * @param residual the difference of that derivative's two sides
 * @param output a variable that has no flow but this equation, and so was probably meant to be algebraic
 */
public record Inconsistency(
        int order, Term residual, @Nullable Slot output) {}
