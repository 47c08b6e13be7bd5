/** What the gestures and the commands of one open document share. */
@Internal
@NullMarked
package org.hcif.app.editor.session;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
