/** Saving and copying the diagram as a figure. */
@Internal
@NullMarked
package org.hcif.app.shell.figure;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
