/** Imports SpaceEx models: an {@code .xml} file of components, with the {@code .cfg} that picks and starts one. */
@Internal
@NullMarked
package org.hcif.core.io.spaceex;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
