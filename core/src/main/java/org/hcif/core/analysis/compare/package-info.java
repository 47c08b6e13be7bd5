/** Stateless bisimulation of two models: exact for finite variables, and sampled otherwise. */
@Internal
@NullMarked
package org.hcif.core.analysis.compare;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
