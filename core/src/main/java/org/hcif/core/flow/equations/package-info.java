/** Solves the active flow equations at one instant, for the derivatives and algebraic variables. */
@Internal
@NullMarked
package org.hcif.core.flow.equations;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
