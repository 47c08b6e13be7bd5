/** Opens, saves, watches and recovers files. */
@Internal
@NullMarked
package org.hcif.app.shell.files;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
