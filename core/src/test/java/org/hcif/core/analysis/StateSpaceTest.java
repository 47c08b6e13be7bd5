package org.hcif.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.model;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.analysis.explore.StateSpace;
import org.hcif.core.analysis.explore.Vertex;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.Successor;
import org.hcif.core.testing.Models;
import org.junit.jupiter.api.Test;

class StateSpaceTest {
    private static StateSpace explored(Model model, int maxStates) {
        StateSpace space = new StateSpace(Models.compile(model));
        space.explore(maxStates, Monitor.NONE);
        return space;
    }

    /** One location, with an edge for each guard, action and reset. */
    private static Model loops(String declarations, String... labels) {
        List<Object> parts = new ArrayList<>(List.of(initial("s")));
        for (int i = 0; i < labels.length; i += 3) {
            parts.add(edge("s", "s", labels[i], labels[i + 1], labels[i + 2]));
        }
        return model(declarations, automaton("Main", parts.toArray()));
    }

    @Test
    void statesAreMarkedInitialTerminatingDeadlockedOrWaiting() {
        StateSpace space = explored(
                model(
                        "x",
                        automaton(
                                "Main",
                                initial("s"),
                                location("end").term("true"),
                                location("stuck"),
                                location("wait").tcp("x' = 1"),
                                edge("s", "end", "", "a", ""),
                                edge("s", "stuck", "", "b", ""),
                                edge("s", "wait", "", "c", ""),
                                edge("wait", "s", "x > 1", "d", ""))),
                10);
        assertThat(space.isComplete()).isTrue();
        assertThat(space.vertices()).map(Vertex::isInitial).containsExactly(true, false, false, false);
        assertThat(space.vertices()).map(Vertex::isTerminating).containsExactly(false, true, false, false);
        assertThat(space.vertices()).map(Vertex::isDeadlocked).containsExactly(false, false, true, false);
        assertThat(space.vertices()).map(Vertex::isWaiting).containsExactly(false, false, false, true);
    }

    @Test
    void roundingMakesNoNewStates() {
        Model model = loops("x", "x < 1", "up", "x := x + 0.1", "x > 0", "down", "x := x - 0.1");
        assertThat(explored(model, 100).size()).isEqualTo("11 states, 20 transitions");
    }

    @Test
    void theLimitCutsOffOnlyWhatPassesIt() {
        Model model = loops("n 0..4", "", "up", "n := n + 1");
        assertThat(explored(model, 5).isComplete()).isTrue();
        StateSpace space = explored(model, 4);
        assertThat(space.isCutOff()).isTrue();
        assertThat(space.vertices()).hasSize(4).noneMatch(Vertex::isDeadlocked);
        assertThat(space.unfold(space.vertices().get(3), 10)).isTrue();
        assertThat(space.size()).isEqualTo("5 states, 4 transitions");
    }

    @Test
    void aRangeOfRealsMakesItIncomplete() {
        StateSpace space = explored(loops("x", "", "pick", "1 <= x^+ <= 2"), 100);
        assertThat(space.isComplete()).isFalse();
        assertThat(space.sampling()).contains("pick", "can give x any value in a range");
        assertThat(explored(loops("n int", "", "pick", "1 <= n^+ <= 30"), 100).size())
                .isEqualTo("31 states, 930 transitions");
    }

    @Test
    void aFaultIsNamedAndTheRestIsKept() {
        StateSpace space = explored(loops("n 0..3 = 2", "", "down", "n := n - 1", "", "split", "n := 2 div n"), 100);
        assertThat(space.vertices()).hasSize(3);
        assertThat(space.isComplete()).isFalse();
        assertThat(space.fault()).contains("n = 0", "division by zero");
    }

    @Test
    void aModelWithoutAnInitialStateSaysWhy() {
        assertThat(explored(model("", automaton("Main", location("s"))), 10).whyEmpty())
                .contains("no init arrow");
    }

    @Test
    void theShortestRunTakesTheShortcut() {
        StateSpace space = explored(loops("n 0..20", "", "one", "n := n + 1", "", "seven", "n := n + 7"), 100);
        Vertex goal = space.vertices().stream()
                .filter(vertex -> vertex.state().values().get("n").equals(15L))
                .findFirst()
                .orElseThrow();
        List<Successor> run = space.shortestRun(goal);
        assertThat(run).map(step -> step.move().action()).containsExactly("", "one", "seven", "seven");
        assertThat(run.get(3).after()).isEqualTo(goal.state());
    }
}
