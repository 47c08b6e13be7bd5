/** The immutable model as the user wrote it. It may hold errors; predicates are text, and blank text is the default. */
@Internal
@NullMarked
package org.hcif.core.model;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
