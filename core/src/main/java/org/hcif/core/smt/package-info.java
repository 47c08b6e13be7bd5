/**
 * Predicates in exact arithmetic, and the solver Z3 that decides them. {@link org.hcif.core.smt.ExactTranslator} makes
 * the terms, and {@link org.hcif.core.smt.SmtSolver} answers questions about them.
 */
@Internal
@NullMarked
package org.hcif.core.smt;

import org.hcif.core.Internal;
import org.jspecify.annotations.NullMarked;
