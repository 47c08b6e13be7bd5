/** The drawing editor, as a feature of the window. */
@Internal
@NullMarked
package org.hcif.app.editor;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
