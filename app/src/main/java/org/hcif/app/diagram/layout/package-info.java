/** Automatic layout: ELK places the boxes, and a search against the real drawing places lines and labels. */
@Internal
@NullMarked
package org.hcif.app.diagram.layout;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
