/** Integrates one solved flow, a step at a time, with dense output and error bounds. */
@Internal
@NullMarked
package org.hcif.core.flow.integration;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
