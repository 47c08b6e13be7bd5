package org.hcif.core.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.hcif.core.check.Binder;
import org.hcif.core.coremodel.CoreAutomaton;
import org.hcif.core.coremodel.CoreComposition;
import org.hcif.core.coremodel.CoreEdge;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.coremodel.CoreLocation;
import org.hcif.core.coremodel.CoreModel;
import org.hcif.core.coremodel.CoreParallel;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.coremodel.SourceMap;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Composition;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Location;
import org.hcif.core.model.Model;
import org.hcif.core.model.Parallel;
import org.hcif.core.model.Path;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/** One pass from a document to its core model. */
final class Elaborator {
    final SourceMap sources;
    private final Model document;
    private final Binder binder;
    private final IdentityHashMap<Expr, CoreExpression> shared;
    private boolean broken;

    Elaborator(Model document, Binder binder) {
        this(document, binder, new IdentityHashMap<>());
    }

    /** With the same {@code shared} map, a text that has not changed gives the very same expression again. */
    Elaborator(Model document, Binder binder, IdentityHashMap<Expr, CoreExpression> shared) {
        this.document = document;
        this.binder = binder;
        this.shared = shared;
        sources = new SourceMap(document);
    }

    /** Null if a text has an error or an edge lacks an end. Other errors are the checker's to find. */
    @Nullable
    CoreModel elaborate() {
        CoreModel core = new CoreModel(
                document.variables().stream().map(this::variable).toList(),
                bind(Field.INIT, document.init(), CoreExpression.TRUE),
                new LinkedHashSet<>(document.urgent()),
                composition(document.root(), Path.ROOT));
        return broken ? null : core;
    }

    private CoreVariable variable(Variable variable) {
        CoreExpression value = bind(
                Field.VALUE,
                variable.value(),
                variable.type() == Type.BOOL ? CoreExpression.FALSE : CoreExpression.ZERO);
        return new CoreVariable(
                variable.name(), variable.kind(), variable.type(), value, variable.min(), variable.max());
    }

    private CoreComposition composition(Composition composition, Path path) {

        return sources.add(
                composition.<CoreComposition>match(
                        automaton -> automaton(automaton, path), parallel -> parallel(parallel, path)),
                new Element.CompositionRef(path));
    }

    private CoreParallel parallel(Parallel parallel, Path path) {
        List<CoreComposition> parts = new ArrayList<>();
        for (Composition part : parallel.parts()) {
            parts.add(composition(part, path.child(parts.size())));
        }
        return new CoreParallel(parts, parallel.sync());
    }

    private CoreAutomaton automaton(Automaton automaton, Path path) {
        List<CoreLocation> locations = new ArrayList<>();
        Map<String, Integer> positions = new HashMap<>();
        for (Location location : automaton.locations()) {
            positions.put(location.name(), locations.size());
            locations.add(location(location, new Element.LocationRef(path, locations.size())));
        }
        List<CoreEdge> edges = new ArrayList<>();
        for (Edge edge : automaton.edges()) {
            broken |= !positions.containsKey(edge.from()) || !positions.containsKey(edge.to());
            CoreEdge core = new CoreEdge(
                    positions.getOrDefault(edge.from(), 0),
                    bind(Field.GUARD, edge.guard(), CoreExpression.TRUE),
                    edge.label(),
                    bind(Field.RESET, edge.reset(), CoreExpression.TRUE),
                    positions.getOrDefault(edge.to(), 0));
            edges.add(sources.add(core, new Element.EdgeRef(path, edges.size())));
        }
        return new CoreAutomaton(automaton.name(), locations, edges);
    }

    private CoreLocation location(Location location, Element.LocationRef ref) {
        return sources.add(
                new CoreLocation(
                        location.name(),
                        bind(Field.INIT, location.init(), CoreExpression.FALSE),
                        bind(Field.TERM, location.term(), CoreExpression.FALSE),
                        bind(Field.TCP, location.tcp(), CoreExpression.TRUE),
                        bind(Field.INV, location.inv(), CoreExpression.TRUE),
                        location.sub() == null ? null : composition(location.sub(), ref.sub())),
                ref);
    }

    private CoreExpression bind(Field field, String text, CoreExpression whenBlank) {
        Expr tree = text.isBlank() ? null : binder.bind(field, text);
        broken |= tree == null && !text.isBlank();
        return tree == null ? whenBlank : shared.computeIfAbsent(tree, CoreExpression::new);
    }
}
