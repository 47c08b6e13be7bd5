/** Everything that the menus, the toolbar and the keys do to a drawing. */
@Internal
@NullMarked
package org.hcif.app.editor.command;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
