package org.hcif.core.analysis.compare;

import java.util.List;
import org.hcif.core.model.Element;

/**
 * A difference that shows at once.
 *
 * @param sentence without its capital and its full stop
 * @param first the places in the first model that make the difference
 */
record Finding(String sentence, List<Element> first, List<Element> second) {}
