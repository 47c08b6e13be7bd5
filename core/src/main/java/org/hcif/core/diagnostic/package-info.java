/** Errors and warnings about a document, with their places and cures. */
@Internal
@NullMarked
package org.hcif.core.diagnostic;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
