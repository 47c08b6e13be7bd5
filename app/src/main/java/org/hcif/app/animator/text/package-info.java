/** Sentences with typeset predicates, and the words for what happens in a run. */
@Internal
@NullMarked
package org.hcif.app.animator.text;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
