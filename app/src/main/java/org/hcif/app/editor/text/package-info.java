/** Editing text where it stands in the drawing. */
@Internal
@NullMarked
package org.hcif.app.editor.text;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
