/** The states that a model reaches by actions alone. */
@Internal
@NullMarked
package org.hcif.core.analysis.explore;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
