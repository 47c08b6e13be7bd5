package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;
import static org.hcif.core.testing.Models.oneShot;
import static org.hcif.core.testing.Models.shared;
import static org.hcif.core.testing.Trace.closedForm;

import java.util.List;
import org.hcif.core.model.Model;
import org.hcif.core.testing.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strict against non-strict, {@code tcp} against {@code inv}, coinciding crossings, and any scale of units. */
class BoundariesTest {
    private static Model bounded(String flow, String tcp, String inv, String guard) {
        return model(
                "x = 1",
                automaton(
                        "Main",
                        initial("A").tcp(flow + " and " + tcp).inv(inv),
                        location("B"),
                        edge("A", "B", guard, "hit", "")));
    }

    @ParameterizedTest(name = "tcp {0}, inv {1}, guard {2}")
    @CsvSource(delimiter = '|', textBlock = """
            x <= 5 | true   | x >= 5 | true
            x < 5  | true   | x >= 5 | true
            x < 5  | true   | x = 5  | true
            x != 5 | true   | x = 5  | true
            x <= 5 | true   | x > 5  | false
            x != 5 | true   | x > 5  | false
            true   | x <= 5 | x = 5  | true
            true   | x <= 5 | x > 5  | false
            true   | x < 5  | x >= 5 | false
            true   | x != 5 | x >= 5 | false
            2 * x <= 10 | true | 5 - x <= 0 | true
            x^2 <= 25   | true | x > 5      | false
            true   | true   | x > 5  | true
            """)
    void aBoundAndAGuardMeetAtFive(String tcp, String inv, String guard, boolean taken) {
        for (Policy policy : Policy.values()) {
            for (String flow : List.of("x' = 1", "x' = x")) {
                double time = flow.equals("x' = 1") ? 4 : Math.log(5);
                boolean unbounded = tcp.equals("true") && inv.equals("true");
                Trace trace = Trace.of(bounded(flow, tcp, inv, guard), 10, unbounded ? Policy.ASAP : policy);
                if (taken) {
                    trace.assertOneActionAt(time, 1e-9);
                } else {
                    assertThat(trace.actions()).isEmpty();
                    assertThat(trace.outcome.kind()).isEqualTo(Outcome.Kind.TIMELOCK);
                    assertThat(trace.outcome.time()).isCloseTo(time, within(1e-9 * time));
                    assertThat(trace.outcome.message()).contains(inv.equals("true") ? tcp : inv);
                }
            }
        }
    }

    @Test
    void bothSidesAreEqualAtACrossing() {
        assertThat(Trace.of(bounded("x' = x", "true", "true", "x >= 5"), 10).value("x"))
                .isEqualTo(5);
        assertThat(Trace.of(bounded("x' = -x - 1", "true", "true", "x <= 0"), 10)
                        .value("x"))
                .isZero();
    }

    @Test
    void aStrictGuardReallyHoldsAndAnOpenInvariantDoesToo() {
        Trace strict = Trace.of(bounded("x' = x", "true", "true", "x > 5"), 10);
        assertThat(Trace.value(strict.steps.get(0).after(), "x"))
                .isGreaterThan(5)
                .isLessThan(5 + 5e-9);
        assertThat(strict.value("x")).as("once time has passed").isEqualTo(5);
        assertThat(Trace.of(bounded("x' = x", "true", "x < 5", "false"), 10).value("x"))
                .isLessThan(5)
                .isGreaterThan(5 - 5e-9);
        Trace latest = Trace.of(bounded("x' = 1", "x <= 8", "true", "x < 6"), 10, Policy.ALAP);
        latest.assertOneActionAt(5, 1e-9);
        assertThat(latest.value("x")).isLessThan(6);
    }

    @Test
    void theLatestMoveUnderAnOpenInvariantComesJustBeforeIt() {
        Trace.of(bounded("x' = 1", "true", "x < 5", "true"), 10, Policy.ALAP).assertOneActionAt(4, 1e-9);
    }

    @ParameterizedTest(name = "{1}, guard {2}")
    @CsvSource(delimiter = '|', textBlock = """
            x = 1; v       | x' = v and v' = -x            | x < 1
            x; v           | x' = v and v' = 1             | x > 0
            x = 3; v; a    | x' = v and v' = a and a' = 1  | x > 3
            x = 1000000    | x' = time^5                   | x > 1000000
            x = 1          | x' = 1e-30                    | x > 1
            """)
    void leavingABoundaryTangentiallyCountsAtOnce(String variables, String flow, String guard) {
        Trace trace = Trace.of(oneShot(variables, flow, guard, ""), 10);
        trace.assertOneActionAt(0, 1e-9);
        assertThat(Trace.value(trace.steps.get(0).after(), "x")).isNotEqualTo(closedForm(guard.substring(4)));
        assertThat(trace.value("x")).as("once time has passed").isEqualTo(closedForm(guard.substring(4)));
    }

    @Test
    void aTangentialStartLetsTimePassOnlyOnTheAllowedSide() {
        assertThat(Trace.of(oneShot("x = 1; v", "x' = v and v' = -x and x <= 1", "false", ""), 20)
                        .outcome
                        .kind())
                .isEqualTo(Outcome.Kind.HORIZON);
        Outcome blocked = Trace.of(oneShot("x = 1; v", "x' = v and v' = -x and x >= 1", "false", ""), 20).outcome;
        assertThat(blocked.kind()).isEqualTo(Outcome.Kind.TIMELOCK);
        assertThat(blocked.time()).isZero();
    }

    @Test
    void urgencyLetsAStrictGuardBecomeTrue() {
        for (Policy policy : Policy.values()) {
            Trace.of(bounded("x' = 1", "true", "true", "x > 5").withUrgent(List.of("hit")), 10, policy)
                    .assertOneActionAt(4, 1e-9);
        }
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            x; y = 1 | x' = 0.1 and y' = y         | x = 0.1 and y = e         | 1
            x; y = 1 | x' = 1 and y' = -y          | y = 0.5 and x = ln(2)     | ln(2)
            x; y = 1 | x' = 1 and y' = -y          | x = ln(2) and y = 0.5     | ln(2)
            x; y     | x' = 0.1 and y' = 0.3       | x >= 0.7 and y <= 2.1     | 7
            x = 1; y = 1 | x' = x and y' = 2 * y   | x = 3 and y = 9           | ln(3)
            """)
    void crossingsThatCoincideAreOneInstant(String variables, String flow, String guard, String time) {
        Trace.of(oneShot(variables, flow, guard, ""), 10).assertOneActionAt(closedForm(time), 1e-10);
    }

    @Test
    void tenTimesATenthIsOne() {
        Model sum = model(
                "d discrete; c",
                automaton(
                        "Main",
                        initial("A").tcp("c' = 1"),
                        location("B"),
                        edge("A", "B", "d = 1", "one", ""),
                        edge("A", "A", "c = 0.1", "add", "d := d + 0.1, c := 0")));
        Trace trace = Trace.of(sum, 5);
        assertThat(trace.actions()).hasSize(11).endsWith("one");
        assertThat(trace.times()[10]).isCloseTo(1, within(1e-15));
    }

    @Test
    void clocksThatNeverSynchroniseStillMeetAfterManyRounds() {
        Model model = model(
                "a; b; met int",
                shared(
                        automaton("Fast", initial("F").tcp("a' = 1"), edge("F", "F", "a = 0.1", "tick", "a := 0")),
                        automaton(
                                "Slow",
                                initial("S").tcp("b' = 1"),
                                edge("S", "S", "b = 700 and a = 0", "meet", "b := 0, met := met + 1"))));
        assertThat(Trace.of(model, 2100.05).value("met")).isEqualTo(3);
    }

    @Test
    void anEqualityThatWasReachedByIntegrationHoldsInTheNextLocation() {
        Model model = model(
                "x = 1",
                automaton(
                        "Main",
                        initial("A").tcp("x' = x"),
                        location("B"),
                        location("C"),
                        edge("A", "B", "time = 1", "stop", ""),
                        edge("B", "C", "x = e", "equal", "")));
        assertThat(Trace.of(model, 5).actions()).containsExactly("stop", "equal");
    }

    @Test
    void theScaleOfUnitsMakesNoDifference() {
        for (int size = -30; size <= 30; size += 15) {
            for (int pace = -12; pace <= 12; pace += 6) {
                String constants = "S constant = 1e" + size + "; P constant = 1e" + pace;
                double unit = Math.pow(10, pace);
                Trace.of(oneShot(constants + "; q = S", "q' = -q / P", "q < S / 2", ""), 10 * unit)
                        .assertOneActionAt(Math.log(2) * unit, 1e-9);
                Trace.of(
                                oneShot(
                                        constants + "; x; v = S / P",
                                        "x' = v and v' = -x / P^2",
                                        "x >= 0.999999 * S",
                                        ""),
                                10 * unit)
                        .assertOneActionAt(Math.asin(0.999999) * unit, 1e-8);
            }
        }
    }

    @Test
    void nanosecondsStillCountAfterAYear() {
        Model model = model(
                "c; q = 1",
                automaton(
                        "Main",
                        initial("A"),
                        location("B").tcp("c' = 1 and q' = -1e9 * q"),
                        location("C"),
                        edge("A", "B", "time >= 3e7", "wake", ""),
                        edge("B", "C", "q <= 0.5", "half", "")));
        assertThat(Trace.of(model, 4e7).value("c")).isCloseTo(1e-9 * Math.log(2), within(1e-18));
    }

    @Test
    void anActionAtTheHorizonIsTaken() {
        assertThat(Trace.of(bounded("x' = x", "true", "true", "x = e"), 1).actions())
                .containsExactly("hit");
        assertThat(Trace.of(bounded("x' = 1", "true", "true", "x > 2"), 1).actions())
                .isEmpty();
        assertThat(Trace.of(bounded("x' = 1", "x <= 2", "true", "false"), 1)
                        .outcome
                        .kind())
                .isEqualTo(Outcome.Kind.HORIZON);
    }
}
