package org.hcif.app.examples;

import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.app.examples.Trial.CLOSE;
import static org.hcif.app.examples.Trial.example;

import org.hcif.core.run.Outcome.Kind;
import org.junit.jupiter.api.Test;

class HierarchyExamplesTest {
    /** After 1 in Ready, filling takes 50/10 and heating 30/power. The join waits for the slower; draining takes 2. */
    @Test
    void theJoinWaitsForTheSlowerBranch() {
        Trial.asap(example("function-chart"))
                .happened("fork", 1, 9, 17)
                .happened("heated", 4, 12, 20)
                .happened("join", 6, 14, 22)
                .happened("empty", 8, 16, 24);
        Trial.asap(example("function-chart", "power", 4))
                .happened("filled", 6, 16.5)
                .happened("join", 8.5, 19);
    }

    /** The gaps are 1, 1.5, 2 and 2.5, and only the last is longer than the timeout of 2.25. */
    @Test
    void eachKickRestartsTheCountdownUntilOneIsLate() {
        Trial trial = Trial.asap(example("watchdog"))
                .happened("kick", 1, 2.5, 4.5)
                .happened("expire", 4.5 + 2.25)
                .ended(Kind.HORIZON, 10);
        assertThat(trial.after("kick")).allMatch(state -> Trial.value(state, "c") == 0);
    }

    /** The phases take 3, 4 and 2. The pause from 5 to 7 falls in the second; a restart begins all 9 again. */
    @Test
    void theWasherResumesWhereItPaused() {
        Trial resumed = Trial.asap(example("history"))
                .happened("rinse", 3)
                .happened("resume", 7)
                .happened("spin", 9)
                .happened("finish", 11);
        assertThat(resumed.after("resume").get(0).configuration().names()).containsEntry("Programme", "Rinse");

        Trial restarted = Trial.byHand(example("history"));
        restarted.delay(3).take("rinse").delay(2).take("pause").delay(2).take("restart");
        assertThat(restarted.active()).containsEntry("Programme", "Wash");
        restarted.play().happened("rinse", 3, 10);
    }

    /** The 8 units of depth are drilled in 4 (from T = 20), 3 (from 35) and 1. Cooling from 80 to 35 takes ln 4. */
    @Test
    void thePressLeavesAndEntersDrillDirectly() {
        double cooling = log(4);
        Trial trial = Trial.asap(example("inter-level"))
                .happened("touch", 1)
                .happened("overheat", 5, 8 + cooling)
                .happened("retract", 5, 8 + cooling)
                .happened("resume", 5 + cooling, 8 + 2 * cooling)
                .happened("finish", 9 + 2 * cooling);
        assertThat(trial.after("resume"))
                .allMatch(state -> state.configuration().names().get("Cycle").equals("Drill"));
        assertThat(trial.value("T")).isCloseTo(50, CLOSE);
    }

    /** A bottle takes 2 on the belt, 8/4 with the valve wide and 2/1 with it narrow. Cleaning takes 3. */
    @Test
    void thePlantIsCleanedAfterThreeBottles() {
        Trial trial = Trial.asap(example("bottling-plant"))
                .happened("arrive", 2, 8, 14, 23, 29, 35)
                .happened("throttle", 4, 10, 16, 25, 31, 37)
                .happened("release", 6, 12, 18, 27, 33, 39)
                .happened("clean", 18, 39)
                .happened("restart", 21, 42);
        assertThat(trial.after("throttle").get(0).configuration().names())
                .containsOnlyKeys("Plant", "Belt", "Filler", "Valve");
    }
}
