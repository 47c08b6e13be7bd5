package org.hcif.core.analysis.flatten;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.core.analysis.Words;
import org.hcif.core.coremodel.CoreAutomaton;
import org.hcif.core.coremodel.CoreEdge;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.coremodel.CoreLocation;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.network.EdgeNode;
import org.hcif.core.semantics.network.Formula;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.term.Cancelled;

/** Gives the graph of a flat automaton its names and predicates, by the paper's definition. */
final class FlatAutomaton {
    private final Model model;
    private final Clauses clauses;
    private final Pruning pruning;
    private final Map<List<LocationNode>, Integer> positions = new HashMap<>();

    FlatAutomaton(Model model, Clauses clauses, Pruning pruning) {
        this.model = model;
        this.clauses = clauses;
        this.pruning = pruning;
    }

    /** A model like the original, with this automaton as its root. */
    Flattening of(String name, List<ProductGraph.Place> places) {
        Set<String> taken = new HashSet<>();
        places.forEach(place -> positions.put(place.active(), positions.size()));
        List<CoreLocation> locations = new ArrayList<>();
        List<CoreEdge> edges = new ArrayList<>();
        List<String> typedActions = new ArrayList<>();
        List<List<LocationNode>> locationOrigins = new ArrayList<>();
        List<List<EdgeNode>> edgeOrigins = new ArrayList<>();
        for (ProductGraph.Place place : places) {
            Cancelled.check();
            locations.add(location(fresh(Words.locations(place.active()), taken), place.active()));
            locationOrigins.add(place.active());
            for (ProductGraph.Step step : place.steps()) {
                edges.add(edge(locations.size() - 1, step));
                Move move = step.offer().move();
                typedActions.add(
                        move.action().equals(Edge.TAU)
                                ? move.edges().get(0).ref().in(model).action()
                                : move.action());
                edgeOrigins.add(move.edges());
            }
        }
        CoreAutomaton automaton = new CoreAutomaton(name, locations, edges, CoreExpression.TRUE);
        return new Flattening(
                model.withRoot(written(automaton, typedActions)),
                automaton,
                places.stream().map(place -> configuration(place.active())).toList(),
                locationOrigins,
                edgeOrigins,
                pruning.assumedConstants());
    }

    private static Map<String, String> configuration(List<LocationNode> active) {
        return active.stream()
                .collect(Collectors.toUnmodifiableMap(
                        location -> location.automaton().name(), LocationNode::name));
    }

    /** The automaton as a document has it, where tau may be typed in several ways. */
    private Automaton written(CoreAutomaton automaton, List<String> typedActions) {
        List<Location> locations = automaton.locations().stream()
                .map(location -> Location.named(location.name())
                        .withInit(clauses.arrowText(location.init()))
                        .withTerm(clauses.arrowText(location.term()))
                        .withTcp(clauses.text(location.tcp()))
                        .withInv(clauses.text(location.inv())))
                .toList();
        List<Edge> edges = new ArrayList<>();
        for (CoreEdge edge : automaton.edges()) {
            edges.add(Edge.of(
                    locations.get(edge.source()).name(),
                    locations.get(edge.target()).name(),
                    clauses.text(edge.guard()),
                    typedActions.get(edges.size()),
                    clauses.text(edge.reset())));
        }
        return Automaton.of(automaton.name(), locations, edges);
    }

    /** Takes the wish, with primes after it if it is taken. */
    static String fresh(String wish, Set<String> taken) {
        StringBuilder name = new StringBuilder(wish);
        while (!taken.add(name.toString())) {
            name.append('′');
        }
        return name.toString();
    }

    /** As in the rules, a termination predicate is only read if the substructure below it is terminating. */
    private CoreLocation location(String name, List<LocationNode> active) {
        List<LocationNode> deepestFirst = new ArrayList<>(active);
        deepestFirst.sort(
                Comparator.comparingInt(location -> -location.automaton().depth()));
        List<CoreLocation> originals = active.stream().map(LocationNode::core).toList();
        return new CoreLocation(
                name,
                arrow(active.stream().map(LocationNode::init).toList()),
                arrow(deepestFirst.stream().map(LocationNode::term).toList()),
                clauses.and(originals.stream().map(CoreLocation::tcp).toList()),
                clauses.and(originals.stream().map(CoreLocation::inv).toList()),
                false,
                null);
    }

    private CoreExpression arrow(List<Formula> predicates) {
        return pruning.mayHold(predicates, List.of())
                ? clauses.arrow(expressions(predicates.stream()))
                : CoreExpression.FALSE;
    }

    private CoreEdge edge(int source, ProductGraph.Step step) {
        Move move = step.offer().move();
        CoreExpression guard = clauses.and(expressions(step.offer().conditions().stream()));
        if (step.target() == null) {
            return new CoreEdge(source, guard, move.action(), CoreExpression.FALSE, source, false, null);
        }
        CoreExpression reset = clauses.reset(
                expressions(move.edges().stream().map(EdgeNode::reset)),
                expressions(step.chosen().stream().map(LocationNode::init)));
        return new CoreEdge(
                source, guard, move.action(), reset, requireNonNull(positions.get(step.target())), false, null);
    }

    private static List<CoreExpression> expressions(Stream<Formula> formulas) {
        return formulas.map(Formula::expression).toList();
    }
}
