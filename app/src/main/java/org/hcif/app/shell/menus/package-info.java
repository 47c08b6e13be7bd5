/** The menus, the toolbar and their keys. */
@Internal
@NullMarked
package org.hcif.app.shell.menus;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
