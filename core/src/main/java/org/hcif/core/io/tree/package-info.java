/** JSON as a tree, read with its places and written in a fixed order, for the files that we save. */
@Internal
@NullMarked
package org.hcif.core.io.tree;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
