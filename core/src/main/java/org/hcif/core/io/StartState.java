package org.hcif.core.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.expr.Exprs;
import org.hcif.core.model.Model;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.term.Decimals;
import org.hcif.core.term.Evaluator;
import org.hcif.core.term.ModelFault;
import org.hcif.core.term.Term;
import org.hcif.core.term.Undefined;

/**
 * The state in which an {@code asap} run starts.
 *
 * @param values of every variable, the constants too; a real is the shortest decimal within its error bound
 * @param only whether the model has no other initial state
 */
public record StartState(Map<String, String> active, Map<String, Object> values, boolean only) {
    /** Refuses a model that cannot start. */
    public static StartState of(Elaboration model) throws ModelFileException {
        try {
            Network network = Network.of(model);
            Simulation simulation = Simulation.start(network, RunOptions.DEFAULT, RunListener.NONE);
            Outcome failure = simulation.outcome();
            if (failure != null) {
                throw new ModelFileException(ModelFileException.Reason.REFUSED, failure.message());
            }
            List<Successor> starts = Jumps.atStart(State.beforeStart(network)).list(Move.START, 2, 2);
            boolean only = starts.size() == 1
                    && starts.get(0).ranges().isEmpty()
                    && !starts.get(0).sampled();
            return new StartState(
                    simulation.state().configuration().names(), values(network, simulation.state()), only);
        } catch (ModelFault fault) {
            throw new ModelFileException(ModelFileException.Reason.REFUSED, fault.getMessage());
        }
    }

    private static Map<String, Object> values(Network network, State state) {
        Map<String, Object> values = new HashMap<>();
        Evaluator evaluator = new Evaluator(state.valuation());
        for (CoreVariable variable : network.elaboration().core().variables()) {
            try {
                Term value = evaluator.constant(network.scope().term(Exprs.name(variable.name())));
                values.put(
                        variable.name(),
                        switch (variable.type()) {
                            case BOOL -> value.is(1);
                            case INT -> value.whole();
                            case REAL -> Decimals.shortest(value.value(), value.radius());
                        });
            } catch (Undefined undefined) {
                throw new ModelFault("at the start, " + undefined.getMessage(), List.of());
            }
        }
        return values;
    }

    /** Why a model without errors cannot start; empty if it can. */
    public static String obstacle(Model model) {
        try {
            Outcome failure = Simulation.start(Network.of(Elaboration.of(model)), RunOptions.DEFAULT, RunListener.NONE)
                    .outcome();
            return failure == null ? "" : failure.message();
        } catch (ModelFault fault) {
            return fault.getMessage();
        }
    }
}
