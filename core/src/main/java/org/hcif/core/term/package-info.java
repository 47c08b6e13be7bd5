/** Predicates in the form that the engine computes with, and the arithmetics that it evaluates them in. */
@Internal
@NullMarked
package org.hcif.core.term;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
