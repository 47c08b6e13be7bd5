package org.hcif.app.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hcif.core.analysis.Monitor;
import org.hcif.core.analysis.compare.Comparer;
import org.hcif.core.analysis.explore.StateSpace;
import org.hcif.core.analysis.flatten.Flattener;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Extras;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Sync;
import org.hcif.core.model.Variable;
import org.hcif.core.semantics.Network;

/**
 * Measures exploring, flattening and comparing, each at one size and at ten times that. Run it with {@code -Xmx1g}. A
 * figure is the best of three; the first is shown too, as it includes the compiler's warming up.
 */
public final class AnalysisBenchmark {
    private static final int REPEATS = 3;

    private AnalysisBenchmark() {}

    public static void main(String[] args) {
        System.out.printf(
                Locale.ROOT, "heap limit %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        System.out.println("case: size | first s | best s | best CPU s | ten times the size costs");
        scaling("explore counters", AnalysisBenchmark::explore, counters(4), counters(5));
        scaling("explore rings", AnalysisBenchmark::explore, rings(4, ""), rings(5, ""));
        scaling("flatten rings", AnalysisBenchmark::flatten, rings(3, "n < 9"), rings(4, "n < 9"));
        scaling("flatten nest", AnalysisBenchmark::flatten, nest(3), nest(4));
        scaling("compare exactly", AnalysisBenchmark::compare, nest(3), nest(4));
        scaling("compare by samples", AnalysisBenchmark::compare, withClock(nest(2)), withClock(nest(3)));
    }

    private static String explore(Model model) {
        StateSpace space = new StateSpace(Network.of(model));
        space.explore(StateSpace.DEFAULT_MAX_STATES, Monitor.NONE);
        return space.size();
    }

    private static String flatten(Model model) {
        return new Flattener(Flattener.MAX_LOCATIONS, Monitor.NONE)
                .pruned(model)
                .size();
    }

    private static String compare(Model model) {
        return new Comparer(Comparer.DEFAULT_MAX_STATES, Monitor.NONE)
                .compare(new Comparer.Named("A", model), new Comparer.Named("B", Flattener.flatten(model)))
                .message();
    }

    private static void scaling(String name, Function<Model, String> work, Model small, Model large) {
        double largeSeconds = measure(name, work, large);
        System.out.println();
        double smallSeconds = measure(name, work, small);
        System.out.printf(Locale.ROOT, " | %.1f times%n", largeSeconds / smallSeconds);
    }

    /** Gives the best CPU time of this thread. */
    private static double measure(String name, Function<Model, String> work, Model model) {
        double[] wall = new double[REPEATS];
        double cpu = Double.POSITIVE_INFINITY;
        String size = "";
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            long startCpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            size = work.apply(model);
            wall[i] = (System.nanoTime() - start) / 1e9;
            cpu = Math.min(cpu, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startCpu) / 1e9);
        }
        double best = Arrays.stream(wall).min().orElseThrow();
        System.out.printf(Locale.ROOT, "%s: %s | %.2f | %.2f | %.2f", name, size, wall[0], best, cpu);
        return cpu;
    }

    private static Variable digit(String name) {
        return new Variable(name, Variable.Kind.DISCRETE, Type.INT, "", 0L, 9L, Extras.NONE);
    }

    private static Location location(String name, String init, Composition sub) {
        return new Location(name, init, "true", "", "", sub, null, Extras.NONE);
    }

    /** Counters from 0 to 9 side by side: the states differ in their variables. */
    private static Model counters(int count) {
        List<Variable> variables = new ArrayList<>();
        List<Composition> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String name = "n" + i;
            variables.add(digit(name));
            parts.add(Automaton.of(
                    "Counter" + i,
                    List.of(location("v", "true", null)),
                    List.of(Edge.of("v", "v", "", "up" + i, name + " := (" + name + " + 1) mod 10"))));
        }
        return Model.of("Counters", variables, Parallel.of(parts, new Sync.Shared()));
    }

    /** Rings of ten locations side by side: the states differ in their locations. */
    private static Model rings(int count, String guard) {
        List<Composition> parts = IntStream.range(0, count)
                .<Composition>mapToObj(i -> ring("Ring" + i, guard, "", name -> null))
                .toList();
        return Model.of("Rings", List.of(digit("n")), Parallel.of(parts, new Sync.Shared()));
    }

    /** Rings of ten locations inside each other. */
    private static Model nest(int depth) {
        return Model.of("Nest", List.of(digit("n")), nest("Nest", depth));
    }

    private static Automaton nest(String name, int depth) {
        return depth == 0 ? null : ring(name, "n != " + depth, "n := (n + 1) mod 10", inner -> nest(inner, depth - 1));
    }

    private static Automaton ring(String name, String guard, String reset, Function<String, Composition> sub) {
        List<Location> locations = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            locations.add(location("v" + i, i == 0 ? "true" : "", sub.apply(name + "." + i)));
            edges.add(Edge.of("v" + i, "v" + (i + 1) % 10, guard, "next " + name, reset));
        }
        return Automaton.of(name, locations, edges);
    }

    private static Model withClock(Model model) {
        Location running =
                new Location("run", "c = 0", "true", "c' = 1 and c <= 5", "", model.root(), null, Extras.NONE);
        return Model.of(
                "Clocked",
                List.of(digit("n"), Variable.of("c", Variable.Kind.CONTINUOUS, Type.REAL, "")),
                Automaton.of("Clock", List.of(running), List.of()));
    }
}
