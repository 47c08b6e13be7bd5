/** Saved runs: {@code .hcifrun} files. */
@Internal
@NullMarked
package org.hcif.core.io.run;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
