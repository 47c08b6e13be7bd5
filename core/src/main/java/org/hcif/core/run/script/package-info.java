/** Runs that mix policies with choices by hand, and the scripts that repeat them exactly. */
@Internal
@NullMarked
package org.hcif.core.run.script;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
