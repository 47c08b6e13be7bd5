package org.hcif.app.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.explore.StateSpace;
import org.hcif.core.analysis.explore.Vertex;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.model.Model;
import org.hcif.core.run.Outcome;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.network.Network;
import org.junit.jupiter.api.Test;

class PartsExamplesTest {
    /** A round is b = 2 of waiting and 1 in Critical. Whoever has just left must rest, so the first two take turns. */
    @Test
    void fischersFamilyTakesTurnsAndExcludes() {
        Trial.asap(Trial.example("fischer-family"))
                .happened("P[1].enter", Trial.every(6, 3, 20))
                .happened("P[2].enter", Trial.every(6, 6, 20));
        for (long seed = 0; seed < 10; seed++) {
            assertThat(Trial.random(Trial.example("fischer-family", "N", 6), seed)
                            .states())
                    .allMatch(state ->
                            Collections.frequency(state.configuration().names().values(), "Critical") <= 1);
        }
    }

    @Test
    void thePhilosophersOfTheFamilyStarveInOneState() {
        Model model = Trial.example("philosophers-family");
        StateSpace space = new StateSpace(Network.of(Elaboration.of(model)));
        space.explore(1000, Monitor.NONE);
        assertThat(space.vertices())
                .filteredOn(Vertex::isDeadlocked)
                .map(vertex -> Set.copyOf(vertex.state().configuration().names().values()))
                .containsExactly(Set.of("Holding", "Held"));
        assertThat(Trial.asap(model).active().values()).containsOnly("Gone", "Free");
    }

    @Test
    void theConsumerGetsEachItemInOrder() {
        Trial trial = Trial.asap(Trial.example("producer-consumer")).happened("get", Trial.every(2.5, 2.5, 12));
        assertThat(trial.after("get"))
                .map(state -> Trial.value(state, "Consumer.item"))
                .containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(Trial.value(trial.after("put").get(3), "Buffer.n")).isEqualTo(3);
    }

    @Test
    void theAlternatingBitDeliversEachMessageOnceDespiteLosses() {
        Model model = Trial.example("lossy-protocol");
        Trial.asap(model).happened("deliver", Trial.every(2, 1, 20));
        Set<String> actions = new HashSet<>();
        for (long seed = 0; seed < 10; seed++) {
            Trial trial = Trial.random(model, seed).ended(Outcome.Kind.HORIZON, 20);
            actions.addAll(trial.actions());
            assertThat(trial.states())
                    .map(state -> Trial.value(state, "Receiver.got") - Trial.value(state, "Sender.sent"))
                    .containsOnly(0.0, 1.0);
        }
        assertThat(actions).contains("Out.lose", "Back.lose", "repeat", "discard");
    }

    /** Conduction cancels in the sum S of the temperatures, so S' = power - loss * S until the heater first goes off. */
    @Test
    void theRodKeepsItsHeatBalance() {
        Trial trial = Trial.asap(Trial.example("heated-rod"));
        State off = trial.after("off").get(0);
        double sum = IntStream.range(0, 6)
                .mapToDouble(i -> Trial.value(off, "T[" + i + "]"))
                .sum();
        assertThat(sum).isCloseTo(100 * (1 - Math.exp(-0.1 * off.time().time())), Trial.CLOSE);
        assertThat(trial.after("on")).hasSizeGreaterThan(1);
    }
}
