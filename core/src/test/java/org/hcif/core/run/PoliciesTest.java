package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.compile;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;
import static org.hcif.core.testing.Models.oneShot;
import static org.hcif.core.testing.Models.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.semantics.step.Obstacle;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The three policies, choices by hand, and that pausing changes nothing. */
class PoliciesTest {
    private static final Model WINDOWS = model(
            "x; y discrete",
            automaton(
                    "Main",
                    initial("A").tcp("x' = 1 and x <= 8"),
                    location("B"),
                    edge("A", "B", "1 <= x <= 2 or 4 < x < 6", "wide", "3 <= y^+ <= 5"),
                    edge("A", "B", "x = 1.5 or x = 3", "sharp", "")));

    private static Composition thermostat(int index) {
        String t = "T" + index;
        double rate = 1 + index / 7.0;
        return automaton(
                "Room" + index,
                location("Off").init(t + " = 22").tcp(t + "' = " + rate + " * (15 - " + t + ") and " + t + " >= 17"),
                location("On").tcp(t + "' = " + rate + " * (25 - " + t + ") and " + t + " <= 23"),
                edge("Off", "On", t + " < 18", "on" + index, ""),
                edge("On", "Off", t + " >= 22", "off" + index, ""));
    }

    private static final Model ROOMS = model("T0; T1; T2", shared(thermostat(0), thermostat(1), thermostat(2)));

    @Test
    void theFirstMoveIsTheInnermostAndThenTheEarliestInTheFile() {
        Model model = model(
                "",
                shared(
                        automaton(
                                "P",
                                initial("A")
                                        .sub(automaton(
                                                "Inner",
                                                initial("I").term("true"),
                                                location("J").term("true"),
                                                edge("I", "J", "", "inner", ""))),
                                location("B"),
                                edge("A", "B", "", "outer", "")),
                        automaton(
                                "Q",
                                initial("A"),
                                location("B"),
                                edge("A", "B", "", "first", ""),
                                edge("A", "B", "", "second", ""))));
        assertThat(Trace.of(model, 1).actions()).containsExactly("inner", "outer", "first");
    }

    @Test
    void theLatestPolicyWaitsIfItCanAndElseActsLast() {
        assertThat(Trace.of(WINDOWS, 7, Policy.ALAP).actions()).isEmpty();
        Trace.of(WINDOWS, 9, Policy.ALAP).assertOneActionAt(6, 1e-9);
    }

    @Test
    void theRandomPolicyReachesEveryWindowInstantAndValue() {
        Set<String> seen = new TreeSet<>();
        for (int seed = 0; seed < 200; seed++) {
            Trace trace = Trace.of(
                    WINDOWS, RunOptions.DEFAULT.withPolicy(Policy.RANDOM).withSeed(seed));
            assertThat(trace.steps).hasSize(1);
            double time = trace.times()[0];
            if (trace.actions().contains("sharp")) {
                seen.add("sharp at " + time);
            } else {
                assertThat((1 <= time && time <= 2) || (4 < time && time < 6))
                        .as("at %s", time)
                        .isTrue();
                seen.add("wide in " + (int) time);
                seen.add("y in " + (int) trace.value("y"));
            }
        }
        assertThat(seen)
                .containsExactly(
                        "sharp at 1.5", "sharp at 3.0", "wide in 1", "wide in 4", "wide in 5", "y in 3", "y in 4");
    }

    @Test
    void theRandomPolicyPicksRatesAndDoesNotMistakeItsOwnChoicesForZeno() {
        Model free = model(
                "x; n int", automaton("Main", initial("A").tcp("2 <= x' <= 3"), edge("A", "A", "", "a", "n := n + 1")));
        Set<Double> distances = new TreeSet<>();
        for (int seed = 0; seed < 30; seed++) {
            Trace trace =
                    Trace.of(free, RunOptions.DEFAULT.withPolicy(Policy.RANDOM).withSeed(seed));
            assertThat(trace.outcome.kind()).isEqualTo(Outcome.Kind.HORIZON);
            distances.add(trace.value("x"));
        }
        assertThat(distances).hasSize(30).allMatch(x -> 20 <= x && x <= 30);
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void runningSteppingAndPlayingGiveOneTraceBitForBit(Policy policy) {
        RunOptions options = RunOptions.DEFAULT.withPolicy(policy).withSeed(5);
        Trace whole = Trace.of(ROOMS, options);
        Trace stepped = new Trace();
        Simulation stepping = Simulation.start(compile(ROOMS), options, stepped);
        while (stepping.step()) {
            assertThat(stepping.stepCount()).isEqualTo(stepped.steps.size());
        }
        Trace played = new Trace();
        Simulation playing = Simulation.start(compile(ROOMS), options, played);
        for (int frame = 0; playing.outcome() == null; frame++) {
            while (playing.proceed(Instant.of(frame / 61.0))) {
                assertThat(playing.state().time().time()).isLessThanOrEqualTo(frame / 61.0 + 1e-8);
            }
        }
        assertThat(whole.steps).hasSizeGreaterThan(20);
        for (Trace other : List.of(stepped, played)) {
            assertThat(other.times()).containsExactly(whole.times());
            assertThat(other.steps)
                    .map(step -> step.after().values())
                    .isEqualTo(whole.steps.stream()
                            .map(step -> step.after().values())
                            .toList());
        }
    }

    @Test
    void anActionInOnePartDoesNotDisturbTheIntegrationOfAnother() {
        double[] alone = Trace.of(model("T1", thermostat(1)), 10).times();
        double[] together = Trace.of(ROOMS, 10).steps.stream()
                .filter(step -> step.move().action().endsWith("1"))
                .mapToDouble(step -> step.after().time().time())
                .toArray();
        assertThat(together).containsExactly(alone);
    }

    @Test
    void everyInstantOfAForecastCanBeReachedByHand() {
        State start = Simulation.start(compile(WINDOWS), RunOptions.DEFAULT, RunListener.NONE)
                .state();
        List<Forecast.Piece> pieces = new ArrayList<>();
        Forecast forecast = Forecast.scan(start, Tolerance.DEFAULT, Instant.of(10), pieces::add);
        assertThat(forecast.end().time()).isEqualTo(8);
        assertThat(forecast.obstacle().sentence()).contains("x <= 8");
        assertThat(pieces).filteredOn(piece -> !piece.possible().isEmpty()).hasSize(7);
        for (Forecast.Piece piece : pieces) {
            for (Instant instant : List.of(piece.first(), piece.last())) {
                ManualRun byHand = new ManualRun(start, RunListener.NONE);
                assertThat(byHand.delayUntil(instant, false)).isNull();
                assertThat(Conclusions.of(byHand.state()).moves())
                        .as("at %s", instant)
                        .isEqualTo(piece.possible());
            }
        }
    }

    @Test
    void aTypedDelayStopsAtAnObstacleAndLandsOnAnEventThatItNames() {
        Network network = compile(oneShot("x = 1", "x' = x and x <= 20", "x = e", ""));
        ManualRun byHand = new ManualRun(
                Simulation.start(network, RunOptions.DEFAULT, RunListener.NONE).state(), RunListener.NONE);
        assertThat(byHand.delayUntil(Instant.of(1), true)).isNull();
        assertThat(Conclusions.of(byHand.state()).enabled()).containsExactly("hit");
        assertThat(byHand.delayUntil(Instant.of(5), true).kind()).isEqualTo(Obstacle.Kind.PREDICATE);
        assertThat(byHand.state().time().time()).isCloseTo(Math.log(20), within(1e-11));
    }
}
