/** Turns a document into its core model. A new notation is one more step here, and nothing else learns of it. */
@Internal
@NullMarked
package org.hcif.core.elaborate;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
