package org.hcif.core.semantics;

import java.util.List;
import org.hcif.core.semantics.network.Node;

/**
 * The rule by which a composition makes a move, and the same for the parts of it that take part. A parallel of more than
 * two parts has one inference, with a premise for each part that acts.
 */
public record Inference(Rule rule, Node node, List<Inference> premises) {}
