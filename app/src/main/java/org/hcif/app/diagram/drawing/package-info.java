/** Turns each kind of element into shapes. */
@Internal
@NullMarked
package org.hcif.app.diagram.drawing;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
