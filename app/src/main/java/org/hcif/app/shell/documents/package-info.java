/** The open documents, each with its canvas, panes and features. */
@Internal
@NullMarked
package org.hcif.app.shell.documents;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
