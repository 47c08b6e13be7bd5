/** Results as JSON. */
@Internal
@NullMarked
package org.hcif.core.io.json;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
