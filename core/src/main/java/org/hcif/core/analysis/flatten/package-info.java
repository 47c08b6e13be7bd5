/** Writes a model in a simpler form: flat, by the paper's elimination of hierarchy, or expanded to its core model. */
@Internal
@NullMarked
package org.hcif.core.analysis.flatten;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
