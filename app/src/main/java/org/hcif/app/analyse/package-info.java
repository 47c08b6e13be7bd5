/** The views of the analyses: the flat model, the state space, and the comparison of two models. */
@Internal
@NullMarked
package org.hcif.app.analyse;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
