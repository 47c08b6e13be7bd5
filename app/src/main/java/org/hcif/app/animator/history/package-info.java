/** The tabs that show a whole run: its charts and its trace. */
@Internal
@NullMarked
package org.hcif.app.animator.history;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
