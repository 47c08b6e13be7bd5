/** The paper's elimination of hierarchy, with the product construction for parallel parts. */
@Internal
@NullMarked
package org.hcif.core.analysis.flatten;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
