/** Pure edits: functions from a model to a model that share every part they leave alone. */
@Internal
@NullMarked
package org.hcif.app.document.edit;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
