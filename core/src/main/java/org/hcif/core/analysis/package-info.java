/** What flattening, exploring and comparing share: symbolic moves, satisfiability, progress and wording. */
@Internal
@NullMarked
package org.hcif.core.analysis;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
