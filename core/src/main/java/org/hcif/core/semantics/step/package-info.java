/** Moves a state on through actions and delays. */
@Internal
@NullMarked
package org.hcif.core.semantics.step;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
