package org.hcif.core.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.check.DeclaredValues;
import org.hcif.core.model.Model;
import org.hcif.core.run.Outcome;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Network;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.ModelFault;

/**
 * The state in which an {@code asap} run starts.
 *
 * @param values of every variable, the constants too
 * @param only whether the model has no other initial state
 */
public record StartState(Map<String, String> active, Map<String, Object> values, boolean only) {
    /** Refuses a model that cannot start. It must have no errors. */
    public static StartState of(Model model) throws ModelFileException {
        try {
            Network network = Network.of(model);
            Simulation simulation = Simulation.start(network, RunOptions.DEFAULT, RunListener.NONE);
            Outcome failure = simulation.outcome();
            if (failure != null) {
                throw new ModelFileException(ModelFileException.Reason.REFUSED, failure.message());
            }
            Map<String, Object> values = new HashMap<>(DeclaredValues.of(model.variables()));
            values.putAll(simulation.state().values());
            List<Successor> starts = Jumps.atStart(State.beforeStart(network)).list(Move.START, 2, 2);
            boolean only = starts.size() == 1
                    && starts.get(0).ranges().isEmpty()
                    && !starts.get(0).sampled();
            return new StartState(simulation.state().configuration().names(), values, only);
        } catch (ModelFault fault) {
            throw new ModelFileException(ModelFileException.Reason.REFUSED, fault.getMessage());
        }
    }

    /** Why a model without errors cannot start; empty if it can. */
    public static String obstacle(Model model) {
        try {
            Outcome failure = Simulation.start(Network.of(model), RunOptions.DEFAULT, RunListener.NONE)
                    .outcome();
            return failure == null ? "" : failure.message();
        } catch (ModelFault fault) {
            return fault.getMessage();
        }
    }
}
