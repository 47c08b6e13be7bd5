package org.hcif.core.analysis.compare;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hcif.core.expr.Type;
import org.hcif.core.flow.Instant;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.Network;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Stretch;
import org.hcif.core.semantics.Successor;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Valuation;

/** States from real runs of one model, by their active-location tree. */
final class Runs implements RunListener {
    private static final int STATES_PER_TREE = 8;
    private static final int MOST_STAGES = 400;
    private static final int MOST_INTEGRATION_STEPS = 5_000;
    private static final int DIGITS = 6;

    /** Time is let out in growing parts, so that a model at any scale of units costs about the same. */
    private static final double FIRST_PAUSE = 1e-9;

    private static final double PAUSE_GROWTH = 4;

    private final Network network;
    private final Map<Configuration, Set<Valuation>> states = new HashMap<>();
    private int integrationSteps;

    Runs(Network network) {
        this.network = network;
        double until = Objects.requireNonNullElse(network.model().run().until(), RunOptions.DEFAULT.until());
        RunOptions options = RunOptions.DEFAULT.withUntil(Math.max(0, Math.min(until, 1e300)));
        double reached = run(options);
        run(options.withPolicy(Policy.RANDOM).withUntil(reached).withMaxSteps(MOST_STAGES / 20));
    }

    Set<Valuation> in(Configuration configuration) {
        return states.getOrDefault(configuration, Set.of());
    }

    private double run(RunOptions options) {
        Simulation simulation = Simulation.start(network, options, this);
        double pause = FIRST_PAUSE;
        integrationSteps = 0;
        for (int i = 0; i < MOST_STAGES && integrationSteps < MOST_INTEGRATION_STEPS; i++) {
            if (!simulation.proceed(Instant.of(pause))) {
                pause = Math.min(pause * PAUSE_GROWTH, Double.MAX_VALUE);
            }
        }
        return simulation.state().time().time();
    }

    @Override
    public void delayed(Stretch stretch) {
        integrationSteps += stretch.trajectory()
                .joints(stretch.from().time(), stretch.to().time())
                .size();
    }

    @Override
    public void acted(Successor step) {
        keep(step.before());
        keep(step.after());
    }

    /** Rounded, as the integrator's last digits mean nothing; boundaries are sampled exactly in their own right. */
    private void keep(State state) {
        Set<Valuation> kept = states.computeIfAbsent(state.configuration(), unused -> new LinkedHashSet<>());
        Valuation valuation = state.valuation();
        for (Slot slot : network.scope().slots()) {
            double value = valuation.value(slot);
            if (slot.type() == Type.REAL && Double.isFinite(value)) {
                valuation = Cuts.typed(Cuts.rounded(value, DIGITS)).in(valuation, slot);
            }
        }
        if (kept.size() < STATES_PER_TREE) {
            kept.add(valuation);
        }
    }
}
