package org.hcif.app.examples;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.app.examples.Trial.CLOSE;
import static org.hcif.app.examples.Trial.every;
import static org.hcif.app.examples.Trial.example;

import org.hcif.core.run.Outcome.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeExamplesTest {
    /** A tcp need not hold at the end of a delay or on entry. An invariant must hold at both. */
    @Test
    void aTcpReachesItsBoundAndAnInvariantDoesNot() {
        Trial trial =
                Trial.asap(example("tcp-against-inv")).happened("leave", 5).ended(Kind.TIMELOCK, 10);
        assertThat(trial.actions()).containsExactly("leave");

        Trial jumped = Trial.byHand(example("tcp-against-inv")).delay(5).take("jump");
        assertThat(jumped.value("x")).isEqualTo(7);
        assertThat(jumped.delay(1).time()).isCloseTo(5, CLOSE);
        assertThat(jumped.take("leave").possible()).isEmpty();
    }

    /** The water boils at 80/20 = 4 under any policy. Until the cook is back, it cools as 20 + 80 e^(-s/10). */
    @Test
    void anUrgentActionDoesNotWaitForThePolicy() {
        Trial.asap(example("urgency"))
                .happened("return", 2)
                .happened("click", 4)
                .happened("pour", 4);
        Trial late = Trial.alap(example("urgency"))
                .happened("click", 4)
                .happened("return", 8)
                .happened("pour", 8);
        assertThat(late.value("T")).isCloseTo(20 + 80 * exp(-0.4), CLOSE);
        assertThat(Trial.byHand(example("urgency")).delay(6).time()).isCloseTo(4, CLOSE);
    }

    /** With φ = 1 + t, the guard holds within acos(1 - ε) of each multiple of 2π. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-9})
    void everyFlashIsSeen(double epsilon) {
        double half = acos(1 - epsilon);
        Trial.asap(example("lighthouse", "ε", epsilon))
                .happened("flash", every(2 * PI, 2 * PI - 1 - half, 20))
                .happened("fade", every(2 * PI, 2 * PI - 1 + half, 20));
    }
}
