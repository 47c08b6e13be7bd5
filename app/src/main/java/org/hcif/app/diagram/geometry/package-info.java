/** Rectangles and curves. */
@Internal
@NullMarked
package org.hcif.app.diagram.geometry;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
