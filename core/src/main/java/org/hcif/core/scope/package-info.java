/** What each name means in each copy of a drawing, and how an expression is written out in full names. */
@Internal
@NullMarked
package org.hcif.core.scope;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
