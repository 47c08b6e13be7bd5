/** Typesetting: predicates and names become positioned glyph runs, each line with its LaTeX source. */
@Internal
@NullMarked
package org.hcif.app.diagram.text;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
