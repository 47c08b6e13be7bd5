package org.hcif.core.semantics;

import java.util.BitSet;
import org.hcif.core.semantics.network.LocationNode;

/**
 * The rules for environment transitions, which say whether a composition terminates. Where they also initialise it,
 * {@link EagerChoice} picks the locations.
 */
public final class EnvironmentRules {
    /** Whether a composition terminates, and by which rule. */
    public record Conclusion(Rule rule, boolean terminating) {}

    private EnvironmentRules() {}

    /** Rule 6: α enters a location with a substructure p, which is initialised with it, and terminates if both do. */
    static Conclusion environmentWithSubstructure(Conclusions p, LocationNode location, Premises premises) {
        return new Conclusion(Rule.ENVIRONMENT_WITH_SUBSTRUCTURE, p.terminating() && premises.holds(location.term()));
    }

    /** Rule 7: in a location without a substructure, α terminates if σ ⊨ term(v). */
    static Conclusion environment(LocationNode location, Premises premises) {
        return new Conclusion(Rule.ENVIRONMENT, premises.holds(location.term()));
    }

    /** Rule 12: p : α[v] terminates if p does and σ ⊨ term(v). */
    static Conclusion postfixEnvironment(Conclusions p, LocationNode location, Premises premises) {
        return new Conclusion(Rule.POSTFIX_ENVIRONMENT, p.terminating() && premises.holds(location.term()));
    }

    /** Rule 16: a parallel terminates if none of its parts is {@code unfinished}. */
    static Conclusion parallelEnvironment(BitSet unfinished) {
        return new Conclusion(Rule.PARALLEL_ENVIRONMENT, unfinished.isEmpty());
    }
}
