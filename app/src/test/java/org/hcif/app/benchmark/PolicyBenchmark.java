package org.hcif.app.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.run.Simulation;
import org.hcif.core.run.script.ScriptedRun;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;

/** What one action costs under each way of choosing, against {@code asap}, among 200 independent thermostats. */
public final class PolicyBenchmark {
    private static final int WARM_UP_ROUNDS = 5;
    private static final int ROUNDS = 9;
    private static final RunOptions OPTIONS = RunOptions.DEFAULT.withUntil(30);

    private PolicyBenchmark() {}

    public static void main(String[] args) {
        Network network = Network.of(Elaboration.of(Workloads.windows(200)));
        Map<String, LongSupplier> ways = new LinkedHashMap<>();
        for (Policy policy : Policy.values()) {
            ways.put(policy.name().toLowerCase(Locale.ROOT), () -> run(network, policy, RunListener.NONE));
        }
        ways.put("by hand", byHand(network));
        Map<String, double[]> micros = new LinkedHashMap<>();
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (Map.Entry<String, LongSupplier> way : ways.entrySet()) {
                long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                long actions = way.getValue().getAsLong();
                micros.computeIfAbsent(way.getKey(), unused -> new double[ROUNDS])[Math.max(round, 0)] =
                        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e3 / actions;
            }
        }
        double asap = SimulationBenchmark.median(micros.get("asap"));
        micros.forEach((way, times) -> System.out.printf(
                Locale.ROOT,
                "%-8s %6.1f µs an action = %.2f of asap (target: at most 3)%n",
                way,
                SimulationBenchmark.median(times),
                SimulationBenchmark.median(times) / asap));
    }

    private static long run(Network network, Policy policy, RunListener listener) {
        Simulation simulation = Simulation.start(network, OPTIONS.withPolicy(policy), listener);
        simulation.run();
        return simulation.stepCount();
    }

    /** Waits for and takes each move of a random run, as a click on that move in the timeline does. */
    private static LongSupplier byHand(Network network) {
        List<Map.Entry<Move, Instant>> choices = new ArrayList<>();
        run(network, Policy.RANDOM, new RunListener() {
            @Override
            public void acted(Successor step) {
                choices.add(Map.entry(step.move(), step.after().time()));
            }
        });
        return () -> {
            ScriptedRun run = new ScriptedRun(network, RunListener.NONE, unused -> {});
            run.start(OPTIONS);
            for (Map.Entry<Move, Instant> choice : choices) {
                run.delayFor(choice.getKey(), choice.getValue());
                run.take(Jumps.in(run.state()).first(choice.getKey()));
            }
            return choices.size();
        };
    }
}
