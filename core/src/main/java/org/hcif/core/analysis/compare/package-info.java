/** Stateless bisimulation of two models: the solver proves it, and the engine confirms each difference. */
@Internal
@NullMarked
package org.hcif.core.analysis.compare;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
