package org.hcif.core.solve;

import java.util.List;
import org.hcif.core.term.Slot;

/**
 * Constraints that hold together.
 *
 * @param unknowns every slot that needs a value, in the order in which free ones are chosen
 * @param openInputs whether tests may move an input, instead of only reading it
 */
public record ConstraintProblem(List<Constraint> constraints, List<Slot> unknowns, boolean openInputs) {}
