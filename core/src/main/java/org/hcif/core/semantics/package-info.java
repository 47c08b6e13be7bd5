/** The paper's sixteen rules, on a compiled model: what can happen in a state, why, and why not. */
@Internal
@NullMarked
package org.hcif.core.semantics;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
