/**
 * Solves predicates for their unknowns: the step variables of a jump, or the derivatives and algebraic variables of a
 * flow. Solutions are terms over the old valuation, and every case distinction is put to a judge. So one search answers
 * for a whole stretch of time, and the judge learns where that answer can change.
 */
@Internal
@NullMarked
package org.hcif.core.solve;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
