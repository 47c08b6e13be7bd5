/** The window: its menus, panes and documents, and the features plugged into it. */
@Internal
@NullMarked
package org.hcif.app.shell;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
