/** A run on the diagram: its marks, the animation of a step, and what the pointer does there. */
@Internal
@NullMarked
package org.hcif.app.animator.stage;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
