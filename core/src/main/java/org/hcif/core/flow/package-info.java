/** What happens while time passes: the equations of a flow, their integration, and the crossings on the way. */
@Internal
@NullMarked
package org.hcif.core.flow;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
