package org.hcif.app.examples;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.hcif.app.examples.Trial.CLOSE;
import static org.hcif.app.examples.Trial.every;
import static org.hcif.app.examples.Trial.example;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.explore.StateSpace;
import org.hcif.core.analysis.explore.Vertex;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.model.Model;
import org.hcif.core.run.Outcome.Kind;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.network.Network;
import org.junit.jupiter.api.Test;

class ClassicExamplesTest {
    private static final double G = 9.81;

    private static Stream<Trial> randomRuns(Model model) {
        return LongStream.range(0, 20).mapToObj(seed -> Trial.random(model, seed));
    }

    /** Of the 16 pairs of locations, three would need one fork twice: one eats while the other holds or eats. */
    @Test
    void thePhilosophersCanBothEatOrBothStarve() {
        Model model = example("philosophers");
        StateSpace space = new StateSpace(Network.of(Elaboration.of(model)));
        space.explore(100, Monitor.NONE);
        assertThat(space.vertices()).hasSize(13);
        assertThat(space.vertices()).filteredOn(Vertex::isTerminating).hasSize(1);
        assertThat(space.vertices())
                .filteredOn(Vertex::isDeadlocked)
                .map(vertex -> vertex.state().configuration().toString())
                .singleElement(STRING)
                .contains("Plato[Holding]", "Kant[Holding]");
        Trial.asap(model).happened("leave1", 0).happened("leave2", 0);
    }

    /** The fall takes f = sqrt(2h/g) and flight i takes 2 f k^i: a geometric series. */
    @Test
    void theBallComesToRestInFiniteTime() {
        double fall = sqrt(2 * 5 / G);
        double k = 0.75;
        Trial trial = Trial.asap(example("bouncing-ball")).ended(Kind.ZENO, fall * (1 + k) / (1 - k));
        for (int i = 0; i < 10; i++) {
            assertThat(trial.times("bounce")[i]).isCloseTo(fall + 2 * fall * k * (1 - pow(k, i)) / (1 - k), CLOSE);
        }
        Trial.asap(example("bouncing-ball", "k", 1))
                .ended(Kind.HORIZON, 10)
                .happened("bounce", every(2 * fall, fall, 10));
    }

    /** The 2 units of water drain at 2v - w = 1/4, so they last until 8. After the second switch, each wait halves. */
    @Test
    void theHoseMovesEverFaster() {
        Trial trial = Trial.asap(example("two-tanks")).ended(Kind.ZENO, 8);
        assertThat(trial.times("to-right")).startsWith(new double[] {2, 6.5, 7.625}, CLOSE);
        assertThat(trial.times("to-left")).startsWith(new double[] {5, 7.25}, CLOSE);
        Trial.asap(example("two-tanks", "w", 1))
                .ended(Kind.HORIZON, 12)
                .happened("to-right", 2, 10)
                .happened("to-left", 6);
    }

    /** At the slowest speeds a lap takes 100/4 + 120/3 = 65. The gate needs 90/9 = 10 each way. */
    @Test
    void theGateFollowsTheSlowestTrain() {
        Trial.asap(example("railway-gate"))
                .happened("approach", 25, 90, 155)
                .happened("lower", 30, 95, 160)
                .happened("down", 40, 105)
                .happened("enter", 25 + 100.0 / 3, 90 + 100.0 / 3)
                .happened("exit", 65, 130)
                .happened("up", 75, 140);
    }

    /** The fastest train needs 100/5 = 20 from the sensor, and the gate needs delay + 10. */
    @Test
    void theCrossingIsSafeUpToADelayOfTen() {
        assertThat(gateAnglesAsTheTrainEnters(10)).isNotEmpty().allMatch(angle -> angle < 1e-6);
        assertThat(gateAnglesAsTheTrainEnters(18)).anyMatch(angle -> angle > 1).allMatch(angle -> angle <= 72 + 1e-6);
    }

    private static List<Double> gateAnglesAsTheTrainEnters(double delay) {
        return randomRuns(example("railway-gate", "delay", delay))
                .flatMap(trial -> trial.after("enter").stream())
                .map(state -> Trial.value(state, "y"))
                .toList();
    }

    /** A process claims at once, waits 2 and stays 1. It then thinks for 1, so the other one is first. */
    @Test
    void fischersProcessesTakeTurns() {
        Trial.asap(example("fischer")).happened("enter1", 3, 9, 15).happened("enter2", 6, 12, 18);
    }

    /** Whoever saw k = 0 has claimed within a. After b > a no claim is pending, so only the last claimant enters. */
    @Test
    void fischersProtocolExcludesOnlyIfTheWaitOutlastsTheClaim() {
        List<State> states = randomRuns(example("fischer"))
                .flatMap(trial -> trial.states().stream())
                .toList();
        assertThat(states).anyMatch(state -> critical(state) == 1).noneMatch(state -> critical(state) == 2);

        assertThat(race(example("fischer")).possible()).containsExactly("claim2");
        Trial broken = race(example("fischer", "b", 0.5));
        broken.take("enter1", "claim2").delay(0.5).take("enter2");
        assertThat(broken.active()).containsEntry("P1", "Critical").containsEntry("P2", "Critical");
    }

    private static Trial race(Model model) {
        return Trial.byHand(model).delay(1).take("try1", "try2", "claim1").delay(0.5);
    }

    private static long critical(State state) {
        return state.configuration().names().values().stream()
                .filter("Critical"::equals)
                .count();
    }

    /** With the rates nearest 0: fill 8 from 0 and later 7 from 1, settle 2/0.8, drain 6/2. */
    @Test
    void theHopperTakesItsSlowestRates() {
        Trial.asap(example("rectangular"))
                .happened("stop", 8, 20.5, 33)
                .happened("open", 10.5, 23, 35.5)
                .happened("flush", 13.5, 26, 38.5);
    }

    /** The shortest round is 7/2 + 2/1.25 + 6/4 = 6.6, and the longest is 10/1 + 2/0.8 + 9/2 = 17. */
    @Test
    void everyRoundOfTheHopperIsWithinItsBounds() {
        randomRuns(example("rectangular")).map(trial -> trial.times("flush")).forEach(ends -> {
            assertThat(ends).hasSizeGreaterThanOrEqualTo(2);
            for (int i = 0; i < ends.length; i++) {
                assertThat(ends[i] - (i == 0 ? 0 : ends[i - 1])).isBetween(6.6, 17.0);
            }
        });
    }

    /** The resets keep the bob's speed, so its energy fixes the amplitude on the short string. */
    @Test
    void thePendulumRisesEquallyHighOnBothSides() {
        double height = 2 * (1 - cos(0.8));
        double free = quarterPeriod(2, 0.8);
        double caught = quarterPeriod(0.8, acos(1 - height / 0.8));
        double period = 2 * (free + caught);
        Trial.asap(example("pendulum"))
                .happened("catch", every(period, free, 8))
                .happened("release", every(period, free + 2 * caught, 8));

        Trial trial = Trial.byHand(example("pendulum"));
        assertThat(trial.delay(8).take("catch").delay(caught).value("h")).isCloseTo(height, CLOSE);
    }

    /** The complete elliptic integral, by the arithmetic-geometric mean. */
    private static double quarterPeriod(double length, double amplitude) {
        double arithmetic = 1;
        double geometric = cos(amplitude / 2);
        for (int i = 0; i < 8; i++) {
            double mean = (arithmetic + geometric) / 2;
            geometric = sqrt(arithmetic * geometric);
            arithmetic = mean;
        }
        return sqrt(length / G) * PI / (2 * arithmetic);
    }
}
