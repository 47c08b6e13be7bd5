/** Charts of a run: curves and lanes on one time axis, and a phase plot. */
@Internal
@NullMarked
package org.hcif.app.charts;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
