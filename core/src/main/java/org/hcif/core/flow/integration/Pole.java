package org.hcif.core.flow.integration;

import java.util.List;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Slot;

/**
 * An instant at which a divisor of a flow reaches 0. A motion can be followed to its limit there, but not beyond.
 *
 * @param distance how long after the last step it comes
 * @param unbounded the variables that have no finite limit
 * @param fault the error, should the run have to go on with this flow
 */
public record Pole(double distance, List<Slot> unbounded, ModelFault fault) {}
