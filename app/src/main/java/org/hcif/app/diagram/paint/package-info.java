/** The shapes that a drawing is made of, their colours, and what they are painted on. */
@Internal
@NullMarked
package org.hcif.app.diagram.paint;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
