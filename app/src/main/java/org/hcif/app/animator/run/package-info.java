/** Drives the engine on its own thread, and keeps what it did as values that any view can read. */
@Internal
@NullMarked
package org.hcif.app.animator.run;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
