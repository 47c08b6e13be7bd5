package org.hcif.core.analysis.compare;

import static org.hcif.core.smt.Logic.and;
import static org.hcif.core.smt.Logic.not;
import static org.hcif.core.smt.Logic.or;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.hcif.core.smt.Algebra;
import org.hcif.core.smt.Derivative;
import org.hcif.core.smt.Logic;
import org.hcif.core.smt.SmtSolver;
import org.hcif.core.smt.SmtTerm;

/**
 * The delays of an active-location tree, as formulas. Two trees have the same delays if these begin in the same states
 * with the same rates. On a surface where a flow switches, the rate that counts is that of the side to which the state
 * moves, so {@code if time < 2} and {@code if time <= 2} give the same delays.
 */
final class SymbolicDelays {
    private final StateVariables variables;
    private final SmtSolver solver;
    private final FlowEquations equations;
    private final SmtTerm flow;
    private final SmtTerm urgent;

    /** What holds at each instant of a delay, of the state and its derivatives. */
    private final SmtTerm allowed;

    SymbolicDelays(FlowEquations equations, SmtTerm urgent, StateVariables variables, SmtSolver solver) {
        this.variables = variables;
        this.solver = solver;
        this.equations = equations;
        flow = equations.flow();
        this.urgent = equations.solved(urgent);
        allowed = and(flow, equations.conditions(), not(this.urgent));
    }

    /** Holds of every state and rates with which this tree begins a delay and the other does not, and of few others. */
    SmtTerm notMatchedBy(SymbolicDelays other, SmtTerm states) {
        SmtTerm differsNow = not(other.allowed);
        // Time steps across the bound of an urgent action's strict guard, unless a tcp or an inv stops it there.
        SmtTerm stopsBeyond = and(urgent, not(other.equations.conditions()));
        boolean now = !solver.refutes(and(states, allowed, differsNow));
        boolean beyond = !solver.refutes(and(equations.conditions(), stopsBeyond));
        if (!now && !beyond) {
            return Logic.FALSE;
        }
        Map<SmtTerm, SmtTerm> ahead = renamedRates("(ahead)");
        RightLimit justAfter = rightLimit(ahead, ahead, true);
        return and(
                states,
                allowed,
                justAfter.of(and(flow, equations.conditions()).substitute(ahead)),
                or(
                        now ? and(differsNow, not(other.beginsWith(ahead))) : Logic.FALSE,
                        beyond ? justAfter.of(stopsBeyond) : Logic.FALSE));
    }

    /** That the rates at this instant lead to a side on which the flow allows the rates {@code ahead}. */
    private SmtTerm beginsWith(Map<SmtTerm, SmtTerm> ahead) {
        Map<SmtTerm, SmtTerm> present = renamedRates("(present)");
        SmtTerm leadsThere = rightLimit(present, ahead, false).of(flow.substitute(ahead));
        SmtTerm allowedNow = allowed.substitute(present);
        Set<SmtTerm> bound = new HashSet<>(present.values());
        return leadsThere.mentionsAny(bound)
                ? solver.exists(bound, and(allowedNow, leadsThere))
                : and(solver.exists(bound, allowedNow), leadsThere);
    }

    private Map<SmtTerm, SmtTerm> renamedRates(String suffix) {
        Map<SmtTerm, SmtTerm> renaming = new HashMap<>();
        variables.rates.values().forEach(rate -> renaming.put(rate, rate.withSuffix(suffix)));
        return renaming;
    }

    /** Along the given rates. A rate whose equation does not switch is written out, which gives higher derivatives too. */
    private RightLimit rightLimit(Map<SmtTerm, SmtTerm> along, Map<SmtTerm, SmtTerm> ahead, boolean anySign) {
        Map<SmtTerm, SmtTerm> rates = new HashMap<>(Map.of(variables.time, Algebra.ONE));
        variables.rates.forEach((state, rate) -> {
            SmtTerm value = equations.solved(rate);
            boolean switches =
                    value.contains(part -> part.kind() == SmtTerm.Kind.IF || part.kind() == SmtTerm.Kind.FLOOR);
            rates.put(state, (switches ? rate : value).substitute(along));
        });
        Set<SmtTerm> erratic = new HashSet<>(equations.free());
        erratic.addAll(along.values());
        erratic.addAll(ahead.values());
        return new RightLimit(new Derivative(rates, erratic), anySign);
    }
}
