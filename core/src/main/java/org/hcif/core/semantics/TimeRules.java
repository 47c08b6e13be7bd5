package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hcif.core.flow.equations.Conjunct;
import org.hcif.core.semantics.network.LocationNode;

/** The rules for delays. Their θ is that of {@link ActionRules}, and their ω that of {@link EnvironmentRules}. */
public final class TimeRules {
    /**
     * Whether time can pass in a composition, and by which rule.
     *
     * @param blocking the conjuncts of {@code tcp} and {@code inv} that do not hold
     */
    public record Conclusion(Rule rule, List<Conjunct> blocking) {}

    private TimeRules() {}

    /** Rule 5: time passes in α[v] while v's {@code tcp} holds. */
    static Conclusion delay(LocationNode location, Premises premises) {
        return new Conclusion(Rule.DELAY, failing(location, List.of(), premises));
    }

    /** Rule 11: time passes in p : α[v] while it does in p and v's {@code tcp} holds. */
    static Conclusion postfixDelay(Conclusions p, LocationNode location, Premises premises) {
        return new Conclusion(Rule.POSTFIX_DELAY, failing(location, p.blocking(), premises));
    }

    /** Rule 15: time passes in all parts or in none. Only the parts in {@code blocked} stop it. */
    static Conclusion parallelDelay(List<Conclusions> parts, BitSet blocked) {
        List<Conjunct> blocking = new ArrayList<>(0);
        for (int i = blocked.nextSetBit(0); i >= 0; i = blocked.nextSetBit(i + 1)) {
            blocking.addAll(parts.get(i).blocking());
        }
        return new Conclusion(Rule.PARALLEL_DELAY, blocking);
    }

    private static List<Conjunct> failing(LocationNode location, List<Conjunct> inside, Premises premises) {
        List<Conjunct> blocking = inside;
        for (Conjunct conjunct : location.conjuncts()) {
            if (!premises.holds(conjunct)) {
                blocking = new ArrayList<>(blocking);
                blocking.add(conjunct);
            }
        }
        return blocking;
    }
}
