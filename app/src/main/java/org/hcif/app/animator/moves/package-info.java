/** The pane in which the user makes a run's choices, and learns why the other edges cannot be taken. */
@Internal
@NullMarked
package org.hcif.app.animator.moves;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
