package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hcif.core.check.DeclaredValues;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.LiteralRules.Term;

/**
 * Stateless bisimulation by its definition, for the models of {@code RandomModels}: it starts with all pairs of terms,
 * and removes one that fails a transfer condition until none does. It shares nothing with the engine or the analyses.
 */
public final class LiteralBisimulation {
    private static final List<Map<String, Long>> VALUATIONS = LongStream.range(0, 18)
            .mapToObj(i -> Map.of("x", i % 3, "y", i / 3 % 3, "p", i / 9))
            .toList();

    /** What a term shows in each valuation, and for each label the terms that it leads to. */
    private static final class Vertex {
        final List<Object> shown = new ArrayList<>();
        final Map<Object, Set<Vertex>> successors = new HashMap<>();

        void add(Object label, Vertex target) {
            successors.computeIfAbsent(label, unused -> new HashSet<>()).add(target);
        }
    }

    private final Model model;
    private final Map<List<String>, Vertex> vertices = new HashMap<>();
    private final Vertex root = new Vertex();

    private LiteralBisimulation(Model model) {
        this.model = model;
        Map<String, Long> declared = new HashMap<>();
        DeclaredValues.of(model)
                .forEach((name, value) -> declared.put(name, value instanceof Boolean b ? (b ? 1 : 0) : (Long) value));
        for (Map<String, Long> s : VALUATIONS) {
            for (LiteralRules.Environment start : LiteralRules.environment(LiteralRules.term(model.root()), s)) {
                if (LiteralPredicates.holds(model.init(), true, s, s) && isState(start.target(), s)) {
                    root.add(List.of("initial", s), vertex(start.target()));
                    Set<String> written = new HashSet<>(start.written());
                    written.addAll(LiteralPredicates.names(model.init(), false));
                    if (keepsOthers(written, declared, s)) {
                        root.add(List.of("start", s), vertex(start.target()));
                    }
                }
            }
        }
    }

    public static boolean holdsBetween(Model first, Model second) {
        LiteralBisimulation one = new LiteralBisimulation(first);
        LiteralBisimulation other = new LiteralBisimulation(second);
        Set<List<Vertex>> relation = new HashSet<>();
        for (Vertex p : one.vertices.values()) {
            other.vertices.values().forEach(q -> relation.add(List.of(p, q)));
        }
        boolean shrunk = true;
        while (shrunk) {
            shrunk = relation.removeIf(pair -> !transfers(pair.get(0), pair.get(1), relation));
        }
        return transfers(one.root, other.root, relation);
    }

    private static boolean transfers(Vertex p, Vertex q, Set<List<Vertex>> relation) {
        if (!p.shown.equals(q.shown) || !p.successors.keySet().equals(q.successors.keySet())) {
            return false;
        }
        return p.successors.keySet().stream().allMatch(label -> {
            Set<Vertex> ps = p.successors.get(label);
            Set<Vertex> qs = q.successors.get(label);
            return ps.stream().allMatch(a -> qs.stream().anyMatch(b -> relation.contains(List.of(a, b))))
                    && qs.stream().allMatch(b -> ps.stream().anyMatch(a -> relation.contains(List.of(a, b))));
        });
    }

    private Vertex vertex(Term term) {
        List<String> key = LiteralRules.active(term).entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue().name()))
                .toList();
        Vertex vertex = vertices.get(key);
        if (vertex == null) {
            vertex = new Vertex();
            vertices.put(key, vertex);
            for (Map<String, Long> s : VALUATIONS) {
                vertex.shown.add(isState(term, s) ? visit(vertex, term, s) : "no state");
            }
        }
        return vertex;
    }

    private Object visit(Vertex vertex, Term term, Map<String, Long> s) {
        for (Map<String, Long> next : VALUATIONS) {
            for (LiteralRules.Action action : LiteralRules.actions(term, s, next)) {
                if (keepsOthers(action.written(), s, next) && isState(action.target(), next)) {
                    vertex.add(List.of(s, action.action(), next), vertex(action.target()));
                }
            }
        }
        LiteralRules.Time time = LiteralRules.time(term, s);
        return List.of(time.theta(), time.omega(), time.passes() && Collections.disjoint(time.theta(), model.urgent()));
    }

    private static boolean keepsOthers(Set<String> written, Map<String, Long> s, Map<String, Long> next) {
        return s.keySet().stream()
                .allMatch(name -> written.contains(name) || s.get(name).equals(next.get(name)));
    }

    private static boolean isState(Term term, Map<String, Long> s) {
        return LiteralRules.active(term).values().stream()
                .allMatch(at -> LiteralPredicates.holds(at.inv(), true, s, s));
    }
}
