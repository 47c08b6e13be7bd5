/** The rules: which moves a state has, and which successors they lead to. */
@Internal
@NullMarked
package org.hcif.core.semantics;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
