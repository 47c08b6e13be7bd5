package org.hcif.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hcif.core.testing.Models.automaton;
import static org.hcif.core.testing.Models.compile;
import static org.hcif.core.testing.Models.edge;
import static org.hcif.core.testing.Models.initial;
import static org.hcif.core.testing.Models.location;
import static org.hcif.core.testing.Models.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.Jumps;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.semantics.step.DelayPiece;
import org.hcif.core.term.Evaluator;
import org.hcif.core.testing.Models;
import org.junit.jupiter.api.Test;

/** Random hybrid models, whose runs are checked against the predicates themselves at many instants. */
class HybridPropertyTest {
    private static final int MODELS = Integer.getInteger("models", 150);
    private static final List<String> X_FLOWS = List.of(
            "x' = 1",
            "x' = -1",
            "x' = y",
            "x' = 2 - x",
            "x' = -x * abs(x) + y",
            "x' = (if y > 1 then -1 else 2)",
            "x' = sin(3 * time)",
            "1 <= x' <= 2",
            "x' = min(1, z)",
            "2 * x' + x = n",
            "x' = -1000 * (x - y - sin(time))");
    private static final List<String> Y_FLOWS =
            List.of("y' = 1", "y' = -x", "y' = 0.3", "y' = floor(x) - 1", "y' = -y / 2", "true");
    private static final List<String> TESTS = List.of(
            "x >= 1",
            "x > 1",
            "x <= 0.5",
            "x < 0",
            "x = 2",
            "y >= 1",
            "y < 1",
            "y = 0.6",
            "x > y",
            "x = y",
            "x + y <= 1",
            "z >= 1.5",
            "z < 1",
            "x * y > 1",
            "abs(x - 1) < 0.001",
            "floor(2 * y) = 3",
            "c >= 0.5",
            "c = 1",
            "c > 0.3",
            "time >= 2",
            "x' < 0",
            "n < 2",
            "sin(5 * x) >= 0.99");
    private static final List<String> BOUNDS =
            List.of("x <= 2", "x < 3", "y >= -1", "c <= 1", "c < 1.5", "z <= 3", "x + y > -2", "y != 2");
    private static final List<String> RESETS = List.of(
            "",
            "",
            "c := 0",
            "c := 0",
            "x := 0, c := 0",
            "y := x",
            "x := -x / 2, c := 0",
            "n := (n + 1) mod 3, c := 0",
            "0 <= y^+ <= x",
            "x^+ + y^+ = 1 and x^+ > y^+");

    private SplittableRandom random;
    private int actions;
    private int samples;

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String sometimes(List<String> choices, String otherwise) {
        return random.nextInt(4) == 0 ? oneOf(choices) : otherwise;
    }

    private Composition part(String name, List<String> flows, Composition sub) {
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Models.Box box = location("v" + i).init(i == 0 ? "true" : "").term(sometimes(TESTS, "true"));
            parts.add(box.tcp(oneOf(flows) + " and " + sometimes(BOUNDS, "true"))
                    .inv(random.nextBoolean() ? "" : sometimes(BOUNDS, ""))
                    .sub(i == 0 ? sub : null));
            for (int count = 1 + random.nextInt(2); count > 0; count--) {
                String guard = oneOf(TESTS) + " and " + (random.nextBoolean() ? "c >= 0.1" : oneOf(TESTS));
                parts.add(edge(
                        "v" + i,
                        "v" + (random.nextInt(4) == 0 ? i : 1 - i),
                        guard,
                        sometimes(List.of("s", "u"), name + i),
                        oneOf(RESETS)));
            }
        }
        return automaton(name, parts.toArray());
    }

    private Model model(int seed) {
        random = new SplittableRandom(seed);
        Composition clock = automaton(
                "C",
                initial("On").term("true").tcp("c' = 1 and " + oneOf(List.of("z = x + 1", "z^3 + z = y", "z >= c"))));
        Composition root =
                shared(part("X", X_FLOWS, part("I", List.of("true"), null)), part("Y", Y_FLOWS, null), clock);
        return Models.model("x; y; c; z algebraic; n 0..2", root).withUrgent(List.of("u"));
    }

    @Test
    void everyRunKeepsToItsPredicates() {
        Set<Outcome.Kind> endings = new TreeSet<>();
        for (int seed = 0; seed < MODELS; seed++) {
            Network network = compile(model(seed));
            for (Policy policy : Policy.values()) {
                String name = "seed " + seed + " " + policy;
                RunOptions options =
                        RunOptions.DEFAULT.withUntil(4).withMaxSteps(40).withPolicy(policy);
                Outcome outcome = Simulation.start(network, options, new Auditor(name, policy))
                        .run();
                assertThat(outcome.kind()).as(name + ": " + outcome.message()).isNotEqualTo(Outcome.Kind.ERROR);
                endings.add(outcome.kind());
            }
        }
        assertThat(endings).hasSize(4);
        assertThat(actions).isGreaterThan(10 * MODELS);
        assertThat(samples).isGreaterThan(100 * MODELS);
    }

    private final class Auditor implements RunListener {
        private final String name;
        private final Policy policy;

        Auditor(String name, Policy policy) {
            this.name = name;
            this.policy = policy;
        }

        @Override
        public void delayed(DelayPiece stretch) {
            for (int i = 0; stretch.duration() > 1e-4 && i < 5; i++, samples++) {
                State state = stretch.at(stretch.from().time().plus(stretch.duration() * (i + 0.37) / 5));
                Conclusions conclusions = Conclusions.of(state);
                String where = name + " at " + state.time().time() + " " + state.values();
                assertThat(stretch.during().moves()).as(where).isEqualTo(conclusions.moves());
                assertThat(stretch.during().terminatingAutomata())
                        .as(where)
                        .isEqualTo(conclusions.terminatingAutomata());
                assertThat(conclusions.enabled()).as(where).doesNotContain("u");
                checkConditions(state, false, where);
                if (policy == Policy.ASAP) {
                    assertThat(conclusions.moves()).as(where).noneMatch(Jumps.in(state)::isPossible);
                }
            }
            checkConditions(
                    stretch.to(),
                    true,
                    name + " at the end of a delay, " + stretch.to().values());
        }

        @Override
        public void acted(Successor step) {
            actions++;
            String where = name + " at " + step.before().time().time() + " "
                    + step.before().values();
            assertThat(Conclusions.of(step.before()).moves()).as(where).contains(step.move());
            checkConditions(step.after(), true, where);
        }

        private void checkConditions(State state, boolean onlyInvariants, String where) {
            state.configuration().locations().stream()
                    .flatMap(location -> location.conjuncts().stream())
                    .filter(conjunct -> onlyInvariants
                            ? conjunct.isInvariant()
                            : !conjunct.origin().text().contains("'"))
                    .forEach(conjunct -> assertThat(new Evaluator(state.valuation()).holds(conjunct.term()))
                            .as(where + " " + conjunct.origin())
                            .isTrue());
        }
    }
}
