/** Exports a model to CIF, as the Eclipse ESCET simulator runs it. */
@Internal
@NullMarked
package org.hcif.core.io.cif;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
