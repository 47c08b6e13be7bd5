/** A core model compiled for the engine, and its trees of active locations. */
@Internal
@NullMarked
package org.hcif.core.semantics.network;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
