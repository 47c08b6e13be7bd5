/** The parts of the window that know nothing of documents: panes, bars, dialogs and looks. */
@Internal
@NullMarked
package org.hcif.app.shell.frame;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
