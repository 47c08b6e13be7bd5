/** Graphviz DOT. */
@Internal
@NullMarked
package org.hcif.core.io.dot;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
