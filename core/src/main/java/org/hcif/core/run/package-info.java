/** Runs: the policies that make the choices, the ways in which a run ends, and what it reports on the way. */
@Internal
@NullMarked
package org.hcif.core.run;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
