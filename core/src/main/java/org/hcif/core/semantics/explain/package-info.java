/** Why a step is possible, as a derivation, and why an edge is not, as a sentence. */
@Internal
@NullMarked
package org.hcif.core.semantics.explain;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
