/** The {@code hcif} command. Only the form without a subcommand loads the window's classes. */
@Internal
@NullMarked
package org.hcif.app.cli;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
