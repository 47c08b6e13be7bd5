package org.hcif.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Sync;
import org.hcif.core.testing.Models;

/** Small random changes to the models of {@code RandomModels}. Many of them change nothing that can be observed. */
final class Mutants {
    private static final List<String> TESTS = List.of("", "true", "false", "x = 1", "x < 2", "y >= 0", "p", "x != y");
    private static final List<String> RESETS = List.of("", "x := x", "x := 0", "y^+ >= y", "p := p", "p := not p");

    private final Random random;

    private Mutants(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static Model of(Model model, long seed) {
        return new Mutants(seed).mutate(model);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Model mutate(Model model) {
        return switch (random.nextInt(15)) {
            case 0 -> model.withUrgent(List.of(oneOf(List.of("a", "b", "c"))));
            case 1 -> model.withInit(oneOf(TESTS));
            default -> {
                Composition victim = oneOf(List.copyOf(model.compositions().values()));
                yield model.withRoot(mutateIn(model.root(), victim));
            }
        };
    }

    private Composition mutateIn(Composition composition, Composition victim) {
        if (composition != victim) {
            return composition.mapChildren(child -> mutateIn(child, victim));
        }
        return composition.<Composition>match(
                automaton -> random.nextBoolean() ? mutateEdge(automaton) : mutateLocation(automaton),
                parallel -> Parallel.of(parallel.parts(), new Sync.Listed(List.of(oneOf(List.of("a", "b"))))),
                instance -> instance);
    }

    private Automaton mutateEdge(Automaton automaton) {
        List<Edge> edges = new ArrayList<>(automaton.edges());
        int index = random.nextInt(edges.size());
        Edge edge = random.nextInt(3) == 0 ? edges.get(index) : edges.remove(index);
        int field = random.nextInt(5);
        if (field < 4) {
            edges.add(Edge.of(
                    edge.from(),
                    field == 0 ? oneOf(automaton.locations()).name() : edge.to(),
                    field == 1 ? oneOf(TESTS) : edge.guard(),
                    field == 2 ? oneOf(List.of("a", "b", "")) : edge.action(),
                    field == 3 ? oneOf(RESETS) : edge.reset()));
        }
        return automaton.withEdges(edges);
    }

    private Automaton mutateLocation(Automaton automaton) {
        List<Location> locations = new ArrayList<>(automaton.locations());
        int index = random.nextInt(locations.size());
        Location old = locations.get(index);
        int field = random.nextInt(4);
        locations.set(
                index,
                Models.location(old.name())
                        .init(field == 0 ? oneOf(TESTS) : old.init())
                        .term(field == 1 ? oneOf(TESTS) : old.term())
                        .tcp(field == 2 ? oneOf(TESTS) : old.tcp())
                        .inv(field == 3 ? oneOf(TESTS) : old.inv())
                        .sub(old.sub())
                        .build());
        return automaton.withLocations(locations);
    }
}
