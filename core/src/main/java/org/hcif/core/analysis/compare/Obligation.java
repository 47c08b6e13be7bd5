package org.hcif.core.analysis.compare;

import java.util.function.BiFunction;
import org.hcif.core.smt.ExampleSearch.Sample;
import org.hcif.core.smt.SmtTerm;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a bisimulation demands of a pair of trees.
 *
 * @param subject what the two must agree on, such as "when they terminate"
 * @param violation holds wherever they may not, so the obligation is proven if nothing satisfies it
 * @param confirmation the difference that the engine shows at a solution of that formula, given the values to use for
 *     the variables that it leaves open; null if it shows none
 */
record Obligation(
        String subject, SmtTerm violation, BiFunction<Sample, Valuation, @Nullable Counterexample> confirmation) {}
