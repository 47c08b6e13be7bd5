package org.hcif.core.run.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.io.run.RunFile;
import org.hcif.core.model.Model;
import org.hcif.core.run.Forecast;
import org.hcif.core.run.Policy;
import org.hcif.core.run.RunListener;
import org.hcif.core.run.RunOptions;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.semantics.step.Stepper;
import org.hcif.core.term.Slot;
import org.hcif.core.testing.Models;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScriptedRunTest {
    /** Has a choice of every kind: initial states, eager choices, values, rates, and windows of time. */
    private static final Model CHOICES = model(
            "x; y; n 0..3",
            automaton(
                    "Main",
                    initial("Rest")
                            .init("0 <= x <= 0.5")
                            .tcp("x' = 2 - x and y' = -y")
                            .inv("x <= 1.5"),
                    initial("Work")
                            .tcp("-2 <= x' <= -1 and y' = x")
                            .inv("x >= -1")
                            .sub(automaton(
                                    "Inner",
                                    initial("A").term("true"),
                                    initial("B").init("n = 2").term("x < 1"))),
                    edge("Rest", "Work", "x > 1", "begin", "1 <= y^+ <= 2"),
                    edge("Work", "Rest", "x <= 0", "end", "n^+ >= 1")));

    private static final Network NETWORK = Models.compile(CHOICES);

    private static ScriptedRun fresh(RunListener listener) {
        return new ScriptedRun(NETWORK, listener, unused -> {});
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void pausesAndStepsBackLeaveAPolicysRunAsItIs(Policy policy) {
        RunOptions options = RunOptions.DEFAULT.withPolicy(policy).withSeed(3);
        Trace expected = Trace.of(CHOICES, options);
        Random random = new Random(1);
        ScriptedRun run = fresh(RunListener.NONE);
        run.start(options);

        while (run.outcome() == null) {
            State state = run.state();
            Script script = run.script();
            run.proceed(options, state.time().plus(random.nextDouble() / 3), random.nextBoolean());
            if (random.nextInt(8) == 0) {
                run = new ScriptedRun(state, script, RunListener.NONE, unused -> {});
            }
        }

        assertThat(expected.steps).hasSizeGreaterThan(4);
        assertThat(run.script().actions()).isEqualTo(expected.steps.size());
        assertThat(run.state().values()).isEqualTo(expected.last.values());
        assertThat(run.script().legs()).hasSize(1);
    }

    @Test
    void aMixOfPoliciesAndChoicesComesBackFromAFileBitForBit(@TempDir Path folder) throws Exception {
        Set<Class<?>> kinds = new HashSet<>();
        for (int seed = 0; seed < 25; seed++) {
            ScriptedRun run = improvise(new Random(seed));
            Path file = Files.write(folder.resolve("run"), RunFile.toBytes(SavedRun.of(run.script(), run.state())));

            SavedRun saved = RunFile.read(file);
            ScriptedRun again = fresh(RunListener.NONE);
            new Replay(saved).follow(again, 0.37);

            assertThat(saved.model()).isEqualTo(CHOICES);
            assertThat(saved.script().legs()).isEqualTo(run.script().legs());
            assertThat(again.state()).as("seed %d", seed).isEqualTo(run.state());
            saved.script().legs().forEach(leg -> kinds.add(leg.getClass()));
        }
        assertThat(kinds).containsExactlyInAnyOrder(Leg.class.getPermittedSubclasses());
    }

    private static ScriptedRun improvise(Random random) {
        ScriptedRun run = fresh(RunListener.NONE);
        run.take(any(Jumps.atStart(run.state()).list(Move.START, 8, 20), random));
        for (int i = 0; i < 30; i++) {
            State state = run.state();
            Stepper stepper = new Stepper(state, Tolerance.DEFAULT);
            switch (random.nextInt(5)) {
                case 4 ->
                    Forecast.scan(state, Tolerance.DEFAULT, state.time().plus(5), piece -> {
                        if (piece.possible().isEmpty()) {
                            return true;
                        }
                        Move move = piece.possible().get(0);
                        run.delayFor(move, random.nextBoolean() ? piece.first() : piece.last());
                        assertThat(Conclusions.of(run.state()).moves()).contains(move);
                        return false;
                    });
                case 0 -> run.delayUntil(state.time().plus(random.nextDouble()), true);
                case 1 ->
                    state.openRanges().forEach(range -> run.choose(range.slot().name(), -1 - random.nextDouble()));
                case 2 ->
                    stepper.conclusions().moves().forEach(move -> {
                        Successor step = any(stepper.jumps().list(move, 8, 20), random);
                        Map<Slot, Double> values = new HashMap<>();
                        step.ranges().forEach(range -> values.put(range.slot(), 1 + random.nextDouble()));
                        Successor picked =
                                values.isEmpty() ? step : stepper.jumps().nearest(move, step.chosen(), values);
                        run.take(picked);
                        assertThat(run.state()).isEqualTo(picked.after());
                    });
                default -> {
                    RunOptions options = RunOptions.DEFAULT
                            .withPolicy(any(List.of(Policy.values()), random))
                            .withSeed(i)
                            .withUntil(30);
                    for (int k = random.nextInt(5); k >= 0; k--) {
                        run.proceed(options, run.state().time().plus(random.nextDouble()), random.nextBoolean());
                    }
                }
            }
        }
        return run;
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
