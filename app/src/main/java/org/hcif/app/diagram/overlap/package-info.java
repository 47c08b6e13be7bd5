/** Keeps a box that grows off its neighbours. */
@Internal
@NullMarked
package org.hcif.app.diagram.overlap;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
