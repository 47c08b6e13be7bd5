/** Run mode. */
@Internal
@NullMarked
package org.hcif.app.animator;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
