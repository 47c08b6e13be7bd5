/** The field in which predicates are typed, with its highlighting, completion and offers. */
@Internal
@NullMarked
package org.hcif.app.inspector;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
