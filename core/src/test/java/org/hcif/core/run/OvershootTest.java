package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.compile;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;

import org.hcif.core.flow.integration.Instant;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.model.Model;
import org.hcif.core.run.script.ScriptedRun;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A strict guard into a location that holds the variable. */
class OvershootTest {
    private static Model tank(String invariant, String release) {
        return model(
                "h",
                automaton(
                        "Tank",
                        initial("Fill").tcp("h' = cos(time)"),
                        location("Full").tcp("h' = 0").inv(invariant),
                        edge("Fill", "Full", "h > 0.5", "full", ""),
                        edge("Full", "Fill", release, "fall", "")));
    }

    @ParameterizedTest(name = "inv {0}, release on {1}")
    @CsvSource(delimiter = '|', textBlock = """
            true     | cos(time) < 0
            true     | cos(time) <= 0
            true     | cos(time) < 0 or h < 0.5
            true     | cos(time) < 0 or h <= 0.5
            h > 0.5  | cos(time) < 0
            h >= 0.5 | cos(time) < 0 and h = 0.5
            """)
    void aTankLeavesItsBrimOnRelease(String invariant, String release) {
        Trace trace = Trace.of(tank(invariant, release), 4);
        assertThat(trace.times()).containsExactly(new double[] {Math.PI / 6, Math.PI / 2}, within(1e-10));
        assertThat(trace.value("h")).isCloseTo(Math.sin(4) - 0.5, within(1e-10));
    }

    @Test
    void theHeldValueIsTheBound() {
        assertThat(Trace.of(tank("true", "false"), 4).value("h")).isEqualTo(0.5);
    }

    @Test
    void aLocationThatStillTestsTheStrictComparisonFindsItTrue() {
        assertThat(Trace.of(tank("true", "h > 0.5 and time >= 3"), 3).actions()).startsWith("full", "fall");
    }

    @Test
    void aSaturatingIntegratorLeavesBothLimits() {
        String input = "u = 2 * sin(time)";
        Model model = model(
                "y; u algebraic",
                automaton(
                        "Main",
                        initial("Free").tcp(input + ", y' = u"),
                        location("High").tcp(input),
                        location("Low").tcp(input),
                        edge("Free", "High", "y > 1", "high", ""),
                        edge("Free", "Low", "y < -1", "low", ""),
                        edge("High", "Free", "u < 0", "free", ""),
                        edge("Low", "Free", "u > 0", "free", "")));
        assertThat(Trace.of(model, 10).value("y")).isCloseTo(-1 - 2 * Math.cos(10), within(1e-9));
    }

    @Test
    void aBlockSticksToItsBeltAndSlipsAgain() {
        Model model = model(
                "x; v = 0.5",
                automaton(
                        "Block",
                        initial("Stick").tcp("x' = v"),
                        location("Slip").tcp("x' = v, v' = 1 - x"),
                        edge("Stick", "Slip", "x > 1.5", "slip", ""),
                        edge("Slip", "Stick", "v > 0.5", "stick", "")));
        double slip = 1.5 * Math.PI;
        assertThat(Trace.of(model, 15).times())
                .containsExactly(new double[] {3, 3 + slip, 5 + slip, 5 + 2 * slip}, within(1e-9));
    }

    @Test
    void aCopyOfTheVariableLosesTheOvershootToo() {
        Model model = model(
                "q; m discrete",
                automaton(
                        "Main",
                        initial("Free").tcp("q' = 2 * sin(time)"),
                        location("Held"),
                        edge("Free", "Held", "q > 1", "hold", "m := q"),
                        edge("Held", "Free", "sin(time) < 0", "free", "q := m")));
        assertThat(Trace.of(model, 20).value("q")).isCloseTo(-1 - 2 * Math.cos(20), within(1e-9));
    }

    @Test
    void backlashHoldsADifference() {
        String drive = "x' = cos(time), ";
        Model model = model(
                "x; y",
                automaton(
                        "Gear",
                        initial("Gap").tcp(drive + "y' = 0"),
                        location("Push").tcp(drive + "y' = x'"),
                        location("Pull").tcp(drive + "y' = x'"),
                        edge("Gap", "Push", "x - y > 0.2", "push", ""),
                        edge("Push", "Gap", "x' < 0", "free", ""),
                        edge("Gap", "Pull", "x - y < -0.2", "pull", ""),
                        edge("Pull", "Gap", "x' > 0", "free", "")));
        Trace trace = Trace.of(model, 4 * Math.PI);
        assertThat(trace.actions())
                .containsExactly("push", "free", "pull", "free", "push", "free", "pull", "free", "push");
        assertThat(trace.value("y")).isCloseTo(-0.2, within(1e-8));
    }

    @Test
    void theOvershootOfAChoiceByHandIsTakenBackUnderAPolicy() {
        ScriptedRun run = new ScriptedRun(compile(tank("true", "cos(time) < 0")), RunListener.NONE, unused -> {});
        run.start(RunOptions.DEFAULT);
        Forecast.scan(run.state(), Tolerance.DEFAULT, Instant.of(4), piece -> {
            if (!piece.possible().isEmpty()) {
                run.delayUntil(piece.first(), false);
                run.take(Jumps.in(run.state()).first(piece.possible().get(0)));
            }
            return piece.possible().isEmpty();
        });
        Simulation rest = new Simulation(run.state(), RunOptions.DEFAULT.withUntil(4), RunListener.NONE);
        assertThat(rest.run().kind()).isEqualTo(Outcome.Kind.HORIZON);
        assertThat(rest.stepCount()).isEqualTo(1);
    }
}
