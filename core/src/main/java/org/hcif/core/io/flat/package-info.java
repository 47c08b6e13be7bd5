/** What the exports share: a flat model, with its predicates as cases and its equations solved. */
@Internal
@NullMarked
package org.hcif.core.io.flat;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
