/** One-click fixes for what the checker finds, as pure edits. */
@Internal
@NullMarked
package org.hcif.app.inspector.fix;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
