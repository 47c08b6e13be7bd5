/** The panes of edit mode: the inspector, the outline, the variables and the problems. */
@Internal
@NullMarked
package org.hcif.app.inspector.panes;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
