/** The paper's language with every name bound, and the map back to the drawing. All that gives a model meaning starts here. */
@Internal
@NullMarked
package org.hcif.core.coremodel;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
