/** What the window keeps on disk besides models: settings, recovery copies and the error log. No toolkit types. */
@Internal
@NullMarked
package org.hcif.app.shell.storage;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
