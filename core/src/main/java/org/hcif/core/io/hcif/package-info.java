/** The {@code .hcif} model file. */
@Internal
@NullMarked
package org.hcif.core.io.hcif;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
