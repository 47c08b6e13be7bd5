/** The gallery of examples, and the bar that says what to try with a model. */
@Internal
@NullMarked
package org.hcif.app.shell.gallery;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
