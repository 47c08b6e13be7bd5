/** What all documents of a window share. */
@Internal
@NullMarked
package org.hcif.app.shell.services;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
