package org.hcif.app.examples;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.app.examples.Trial.CLOSE;
import static org.hcif.app.examples.Trial.every;
import static org.hcif.app.examples.Trial.example;

import java.util.List;
import org.hcif.core.run.Outcome.Kind;
import org.hcif.core.run.Segments.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperExamplesTest {
    /** T = 15 + 10 e^-t reaches 20 at ln 2. There both edges fire in turn until n = 1001; then T = 25 - 5 e^-s. */
    @Test
    void theThermostatWearsOutInOneInstant() {
        Trial trial = Trial.asap(example("thermostat")).ended(Kind.HORIZON, 10);
        assertThat(trial.actions()).hasSize(2001);
        assertThat(trial.times("switch-on")[1000]).isCloseTo(log(2), CLOSE);
        assertThat(trial.active()).containsEntry("Thermostat", "On");
        assertThat(trial.value("T")).isCloseTo(25 - 5 * exp(log(2) - 10), CLOSE);
    }

    /** Heating from 20 for Δ gives 25 - 5 e^-Δ, and cooling from there to 20 takes ln(2 - e^-Δ). */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2})
    void theTimerKeepsTheHeaterOn(double delta) {
        double period = delta + log(2 - exp(-delta));
        Trial.asap(example("thermostat-timer", "Δ", delta))
                .happened("switch-on", every(period, log(2), 10))
                .happened("done", every(period, log(2) + delta, 10))
                .happened("switch-off", every(period, log(2) + delta, 10));
    }

    /** The paper's transition system is the single path a, b. */
    @Test
    void eagerChoiceNeverOffersC() {
        Trial trial = Trial.byHand(example("eager-choice"));
        assertThat(trial.possible()).containsExactly("a");
        assertThat(trial.take("a").active()).containsEntry("Inner", "v00");
        assertThat(trial.possible()).containsExactly("b");
        assertThat(trial.take("b").possible()).isEmpty();
    }

    /** With x = t, Inner terminates for 2 < e^t and the guard holds for e^t < 5. */
    @Test
    void bIsEnabledBetweenTheTwoLogarithms() {
        Trial trial = Trial.alap(example("enabled-actions"));
        assertThat(trial.actions()).isEmpty();
        assertThat(trial.segments()).allMatch(segment -> segment.enabled().contains("a"));
        List<Segment> withB = trial.segments().stream()
                .filter(segment -> segment.enabled().contains("b"))
                .toList();
        assertThat(withB).hasSize(1);
        assertThat(withB.get(0).from()).isCloseTo(log(2), CLOSE);
        assertThat(withB.get(0).to()).isCloseTo(log(5), CLOSE);
    }
}
