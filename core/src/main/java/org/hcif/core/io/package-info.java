/** Model files: what every format shares. Each format has a sub-package. */
@Internal
@NullMarked
package org.hcif.core.io;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
