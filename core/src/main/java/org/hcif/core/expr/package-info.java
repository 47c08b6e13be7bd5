/** The expression language: syntax trees, parser and printer. */
@Internal
@NullMarked
package org.hcif.core.expr;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
