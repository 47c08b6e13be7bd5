package org.hcif.core.analysis.flatten;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hcif.core.analysis.Words;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.coremodel.CoreLocation;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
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
    private final Map<List<LocationNode>, String> names = new HashMap<>();

    FlatAutomaton(Model model, Clauses clauses, Pruning pruning) {
        this.model = model;
        this.clauses = clauses;
        this.pruning = pruning;
    }

    /** A model like the original, with this automaton as its root. */
    Flattening of(String name, List<ProductGraph.Place> places) {
        Set<String> taken = new HashSet<>();
        places.forEach(place -> names.put(place.active(), fresh(Words.locations(place.active()), taken)));
        List<Location> locations = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        List<List<Element.LocationRef>> locationOrigins = new ArrayList<>();
        List<List<Element.EdgeRef>> edgeOrigins = new ArrayList<>();
        for (ProductGraph.Place place : places) {
            Cancelled.check();
            Location location = location(place.active());
            locations.add(location);
            locationOrigins.add(place.active().stream().map(LocationNode::ref).toList());
            for (ProductGraph.Step step : place.steps()) {
                edges.add(edge(location.name(), step));
                edgeOrigins.add(
                        step.offer().move().edges().stream().map(EdgeNode::ref).toList());
            }
        }
        return new Flattening(
                model.withRoot(Automaton.of(name, locations, edges)),
                locationOrigins,
                edgeOrigins,
                pruning.assumedConstants());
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
    private Location location(List<LocationNode> active) {
        List<LocationNode> deepestFirst = new ArrayList<>(active);
        deepestFirst.sort(
                Comparator.comparingInt(location -> -location.automaton().depth()));
        List<CoreLocation> originals = active.stream().map(LocationNode::core).toList();
        return Location.named(requireNonNull(names.get(active)))
                .withInit(arrow(active.stream().map(LocationNode::init).toList()))
                .withTerm(arrow(deepestFirst.stream().map(LocationNode::term).toList()))
                .withTcp(clauses.and(originals.stream().map(CoreLocation::tcp).toList()))
                .withInv(clauses.and(originals.stream().map(CoreLocation::inv).toList()));
    }

    private String arrow(List<Formula> predicates) {
        return pruning.mayHold(predicates, List.of()) ? clauses.arrow(expressions(predicates.stream())) : "";
    }

    private Edge edge(String from, ProductGraph.Step step) {
        Move move = step.offer().move();
        String guard = clauses.and(expressions(step.offer().conditions().stream()));
        String action = move.action().equals(Edge.TAU)
                ? move.edges().get(0).ref().in(model).action()
                : move.action();
        if (step.target() == null) {
            return Edge.of(from, from, guard, action, "false");
        }
        String reset = clauses.reset(
                expressions(move.edges().stream().map(EdgeNode::reset)),
                expressions(step.chosen().stream().map(LocationNode::init)));
        return Edge.of(from, requireNonNull(names.get(step.target())), guard, action, reset);
    }

    private static List<CoreExpression> expressions(Stream<Formula> formulas) {
        return formulas.map(Formula::expression).toList();
    }
}
