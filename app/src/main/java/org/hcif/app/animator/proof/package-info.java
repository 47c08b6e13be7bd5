/** Derivations as inference rules, on the screen and in LaTeX. */
@Internal
@NullMarked
package org.hcif.app.animator.proof;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
