/** The JavaFX control that paints a diagram, moves the view and routes pointer events. */
@Internal
@NullMarked
package org.hcif.app.canvas;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
