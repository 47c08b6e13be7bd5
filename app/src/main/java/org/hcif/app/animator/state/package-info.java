/** The pane that shows the state of a run, with its constants and breakpoints. */
@Internal
@NullMarked
package org.hcif.app.animator.state;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
