package org.hcif.core.testing;

import static org.hcif.core.testing.Models.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Sync;

/** Random nested and parallel models without errors, over x and y in 0..2 and a boolean p. */
public final class RandomModels {
    private static final List<String> ACTIONS = List.of("a", "b", "c");
    private static final List<String> TESTS = List.of(
            "x = 0",
            "x = 1",
            "x != 1",
            "x < 2",
            "y > 0",
            "y <= 1",
            "x = y",
            "x < y",
            "x + y = 2",
            "p",
            "not p",
            "p = (x > 0)",
            "x * y < 2",
            "(x + y) mod 2 = 0",
            "max(x, y) = 2",
            "abs(x - y) = 1");
    private static final List<String> RESETS = List.of(
            "x := 0",
            "x := 1",
            "y := 2",
            "x := x",
            "y := y",
            "x := x + 1",
            "y := y - 1",
            "x := (x + 1) mod 3",
            "x := y, y := x",
            "p := not p",
            "p^+",
            "p := x < y",
            "x^+ > x",
            "y^+ != y",
            "x^+ + y^+ = 2",
            "x^+ = y^+",
            "2 * x^+ = y",
            "x^+ * y^+ = 2",
            "x^+ = 0 or y^+ = 0",
            "p^+ or true",
            "p => x^+ = 2",
            "if p^+ then y^+ = 0 else y^+ > x",
            "y := if p then 0 else 1");

    private final SplittableRandom random;
    private int automata;

    private RandomModels(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The same seed gives the same model. It has at most three levels and about six automata. */
    public static Model finite(long seed) {
        RandomModels maker = new RandomModels(seed);
        String declarations = "x 0..2 = " + maker.random.nextInt(3) + "; y 0..2; p bool";
        Model model = Models.model(declarations, maker.composition(3));
        return maker.chance(0.15) ? model.withInit(maker.test()) : model;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Composition composition(int levels) {
        if (automata > 3 || !chance(0.4)) {
            return automaton(levels);
        }
        List<Composition> parts = new ArrayList<>();
        for (int count = chance(0.25) ? 3 : 2; count > 0; count--) {
            parts.add(chance(0.15) ? composition(levels - 1) : automaton(levels - 1));
        }
        List<String> listed = ACTIONS.stream().filter(action -> chance(0.35)).toList();
        return Parallel.of(parts, chance(0.5) ? new Sync.Shared() : new Sync.Listed(listed));
    }

    private Automaton automaton(int levels) {
        String name = "A" + automata++;
        int size = 1 + random.nextInt(3);
        List<Location> locations = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Models.Box box = Models.location("v" + i)
                    .init(i == 0 ? (chance(0.7) ? "true" : test()) : chance(0.3) ? test() : "")
                    .term(chance(0.55) ? "true" : chance(0.6) ? test() : "")
                    .tcp(chance(0.15) ? test() : "")
                    .inv(chance(0.1) ? test() : "");
            locations.add(box.sub(levels > 1 && automata < 5 && chance(0.4) ? composition(levels - 1) : null)
                    .build());
        }
        List<Edge> edges = new ArrayList<>();
        for (int count = 1 + random.nextInt(size + 2); count > 0; count--) {
            String reset = chance(0.35) ? "" : oneOf(RESETS);
            edges.add(edge(
                    "v" + random.nextInt(size),
                    "v" + random.nextInt(size),
                    chance(0.6) ? "" : test(),
                    chance(0.1) ? "" : oneOf(ACTIONS),
                    reset));
        }
        return Automaton.of(name, locations, edges);
    }

    private String test() {
        return chance(0.75)
                ? oneOf(TESTS)
                : "(" + oneOf(TESTS) + (chance(0.5) ? ") and (" : ") or (") + oneOf(TESTS) + ")";
    }
}
