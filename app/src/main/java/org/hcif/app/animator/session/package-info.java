/** The run of one document as the UI thread sees it: its settings, its commands and the frame that is shown. */
@Internal
@NullMarked
package org.hcif.app.animator.session;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
