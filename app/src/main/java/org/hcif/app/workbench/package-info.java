/** What the window offers its features, what it asks of them, and the small controls that they share. */
@Internal
@NullMarked
package org.hcif.app.workbench;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
