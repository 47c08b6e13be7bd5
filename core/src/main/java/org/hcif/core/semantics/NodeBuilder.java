package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Location;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Path;
import org.hcif.core.model.Sync;
import org.hcif.core.term.Cancelled;
import org.jspecify.annotations.Nullable;

/** Compiles a model's tree of compositions. */
final class NodeBuilder {
    final List<AutomatonNode> automata = new ArrayList<>();
    final List<EdgeNode> edges = new ArrayList<>();
    int nodes;

    private final Scope scope;

    NodeBuilder(Scope scope) {
        this.scope = scope;
    }

    /** Adds the composition's actions, at any depth, to {@code alphabet}. */
    Node build(Composition composition, @Nullable Node parent, Path path, Set<String> alphabet) {
        return composition instanceof Automaton automaton
                ? automaton(automaton, parent, path, alphabet)
                : parallel((Parallel) composition, parent, path, alphabet);
    }

    private Node automaton(Automaton automaton, @Nullable Node parent, Path path, Set<String> alphabet) {
        AutomatonNode node = new AutomatonNode(nodes++, parent, path, automata.size(), automaton.name());
        automata.add(node);
        Map<String, LocationNode> named = new HashMap<>();
        for (Location location : automaton.locations()) {
            Cancelled.check();
            LocationNode compiled = new LocationNode(node, node.locations.size(), location, scope);
            node.locations.add(compiled);
            named.put(location.name(), compiled);
            if (!compiled.init().isFalse()) {
                node.initial.add(compiled);
            }
            if (location.sub() != null) {
                compiled.sub = build(location.sub(), node, compiled.ref().sub(), alphabet);
            }
        }
        for (int i = 0; i < automaton.edges().size(); i++) {
            Edge edge = automaton.edges().get(i);
            Element.EdgeRef ref = new Element.EdgeRef(path, i);
            EdgeNode compiled = new EdgeNode(
                    ref,
                    Objects.requireNonNull(named.get(edge.from())),
                    scope.formula(ref, Field.GUARD, edge.guard(), true),
                    edge.label(),
                    scope.formula(ref, Field.RESET, edge.reset(), true),
                    Objects.requireNonNull(named.get(edge.to())),
                    edges.size());
            edges.add(compiled);
            compiled.source().edges.add(compiled);
            alphabet.add(edge.label());
        }
        return node;
    }

    private Node parallel(Parallel parallel, @Nullable Node parent, Path path, Set<String> alphabet) {
        ParallelNode node = new ParallelNode(nodes++, parent, path);
        for (Composition part : parallel.parts()) {
            int position = node.parts.size();
            Set<String> own = new LinkedHashSet<>();
            node.parts.add(build(part, node, path.child(position), own));
            own.forEach(action -> node.partners
                    .computeIfAbsent(action, unused -> new ArrayList<>())
                    .add(position));
            alphabet.addAll(own);
        }

        node.partners.values().removeIf(partners -> partners.size() < 2);
        if (parallel.sync() instanceof Sync.Listed listed) {
            List<Integer> everyPart =
                    IntStream.range(0, node.parts.size()).boxed().toList();
            node.partners.clear();
            listed.actions().forEach(action -> node.partners.put(action, everyPart));
        }
        node.partners.remove(Edge.TAU);
        return node;
    }
}
