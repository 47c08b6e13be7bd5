package org.hcif.core.analysis.compare;

import org.hcif.core.semantics.Configuration;

/** An active-location tree of each model. */
record Pair(Configuration first, Configuration second) {}
