/** Figures of a diagram as SVG, PDF, PNG and TikZ, made without a display. */
@Internal
@NullMarked
package org.hcif.app.export;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
