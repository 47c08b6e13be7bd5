/** Shows an element as selected, active, at fault and so on. */
@Internal
@NullMarked
package org.hcif.app.diagram.marks;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
