/** Tables for spreadsheets. */
@Internal
@NullMarked
package org.hcif.core.io.csv;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
