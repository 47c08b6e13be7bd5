/** An open model with its selection and its history. */
@Internal
@NullMarked
package org.hcif.app.document;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
