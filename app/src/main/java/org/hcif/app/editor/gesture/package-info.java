/** What the pointer does on the canvas: one class a gesture, and the router that chooses among them. */
@Internal
@NullMarked
package org.hcif.app.editor.gesture;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
