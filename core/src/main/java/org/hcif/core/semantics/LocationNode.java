package org.hcif.core.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.flow.Conjunct;
import org.hcif.core.flow.FlowGroup;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Location;
import org.jspecify.annotations.Nullable;

/** A compiled location. */
public final class LocationNode {
    final List<EdgeNode> edges = new ArrayList<>();
    final List<Conjunct> invariants;

    /** The conjuncts that define a flow, by group. */
    final Map<FlowGroup, List<Conjunct>> flows = new LinkedHashMap<>();

    @Nullable
    Node sub;

    private final AutomatonNode automaton;
    private final Element.LocationRef ref;
    private final String name;
    private final Formula init;
    private final Formula term;
    private final List<Conjunct> conjuncts = new ArrayList<>();

    LocationNode(AutomatonNode automaton, int index, Location location, Scope scope) {
        this.automaton = automaton;
        ref = new Element.LocationRef(automaton.path(), index);
        name = location.name();
        init = scope.formula(ref, Field.INIT, location.init(), false);
        term = scope.formula(ref, Field.TERM, location.term(), false);
        invariants = scope.conjuncts(ref, Field.INV, location.inv());
        conjuncts.addAll(invariants);
        conjuncts.addAll(scope.conjuncts(ref, Field.TCP, location.tcp()));
    }

    public AutomatonNode automaton() {
        return automaton;
    }

    public Element.LocationRef ref() {
        return ref;
    }

    public String name() {
        return name;
    }

    /** init⁺: the init predicate over step variables. */
    public Formula init() {
        return init;
    }

    public Formula term() {
        return term;
    }

    /** Those of {@code inv}, then those of {@code tcp}. */
    public List<Conjunct> conjuncts() {
        return Collections.unmodifiableList(conjuncts);
    }

    /** All that is read while it is active: its guards, its termination predicate and its conjuncts. */
    List<Conjunct> tests() {
        List<Conjunct> tests = new ArrayList<>();
        edges.forEach(
                edge -> tests.add(new Conjunct(edge.guard().term(), edge.guard().origin())));
        tests.add(new Conjunct(term.term(), term.origin()));
        tests.addAll(conjuncts);
        return tests;
    }

    /** The substructure, h(v). */
    public @Nullable Node sub() {
        return sub;
    }

    /** The edges that leave it, in file order. */
    public List<EdgeNode> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** α[v]. */
    @Override
    public String toString() {
        return automaton.name() + "[" + name + "]";
    }
}
