package org.hcif.core.analysis.compare;

import java.util.List;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;

/** An action, or with {@link Move#START} a way to begin, and the state that it leads to. */
record Step(Move move, List<LocationNode> chosen, State after) {}
