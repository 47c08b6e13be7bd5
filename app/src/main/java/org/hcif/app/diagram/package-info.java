/** The one drawing of a model: its geometry as shapes and text, with no toolkit types. */
@Internal
@NullMarked
package org.hcif.app.diagram;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
