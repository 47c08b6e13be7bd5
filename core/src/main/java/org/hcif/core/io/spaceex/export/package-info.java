/** Exports the flat model to SpaceEx, for reachability tools. */
@Internal
@NullMarked
package org.hcif.core.io.spaceex.export;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
