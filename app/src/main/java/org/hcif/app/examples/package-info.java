/** The example models that ship with the product. */
@Internal
@NullMarked
package org.hcif.app.examples;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
