/** Finds a model's errors and the traps in it, and words their places. */
@Internal
@NullMarked
package org.hcif.core.check;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
