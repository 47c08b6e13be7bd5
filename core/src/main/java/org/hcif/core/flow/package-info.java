/** What happens while time passes: the flows that are running, and the crossings on the way. */
@Internal
@NullMarked
package org.hcif.core.flow;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
