package org.hcif.app.inspector.panes;

import java.util.List;
import org.hcif.app.inspector.fix.Fix;
import org.hcif.core.diagnostic.Diagnostic;

/** A diagnostic, with its place in words and its fixes. */
record Problem(Diagnostic diagnostic, String place, List<Fix> fixes) {}
