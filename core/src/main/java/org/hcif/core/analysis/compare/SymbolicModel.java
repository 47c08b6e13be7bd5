package org.hcif.core.analysis.compare;

import static org.hcif.core.smt.Logic.and;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hcif.core.semantics.network.Configuration;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.smt.SmtSolver;
import org.hcif.core.smt.SmtTerm;

/** One model as the solver sees it. The formulas of its trees are made on demand. */
final class SymbolicModel {
    private static final int MAX_REMEMBERED = 2000;

    final Network network;
    final StateVariables variables;
    final ExactPredicates predicates;
    final SmtSolver solver;
    final ComparisonBudget budget;

    private final Map<Configuration, SymbolicTree> trees = new HashMap<>();
    private final Map<LocationNode, SmtTerm> invariants = new HashMap<>();
    private final Map<List<FlowEquations.Clause>, FlowEquations> equations = new HashMap<>();

    SymbolicModel(Network network, StateVariables variables, SmtSolver solver, ComparisonBudget budget) {
        this.network = network;
        this.variables = variables;
        this.solver = solver;
        this.budget = budget;
        predicates = new ExactPredicates(network, variables);
    }

    SymbolicTree tree(Configuration configuration) {
        return remembered(trees, configuration, unused -> new SymbolicTree(this, configuration));
    }

    FlowEquations equations(List<LocationNode> active) {
        List<FlowEquations.Clause> clauses = clauses(active)
                .sorted(Comparator.comparing(clause -> !clause.invariant()))
                .toList();
        return remembered(equations, clauses, unused -> new FlowEquations(clauses, variables, solver));
    }

    /** What a step that writes these variables must satisfy for the invariants of its target to hold. */
    SmtTerm invariantAfter(Configuration source, Configuration target, Set<SmtTerm> written) {
        List<LocationNode> active = target.locations();
        List<SmtTerm> atRisk = new ArrayList<>();
        for (LocationNode location : active) {
            SmtTerm invariant = invariants.computeIfAbsent(location, this::invariant);
            if (invariant.mentionsAny(variables.dependents)) {
                return variables.stepped(equations(active).invariant(), written);
            } else if (invariant.mentionsAny(written) || !location.equals(source.location(location.automaton()))) {
                atRisk.add(invariant);
            }
        }
        return variables.stepped(and(atRisk), written);
    }

    private SmtTerm invariant(LocationNode location) {
        return and(predicates.clauses(location).stream()
                .filter(FlowEquations.Clause::invariant)
                .map(clause -> clause.predicate().holds())
                .toList());
    }

    private Stream<FlowEquations.Clause> clauses(List<LocationNode> active) {
        return active.stream().flatMap(location -> predicates.clauses(location).stream());
    }

    private static <K, V> V remembered(Map<K, V> cache, K key, Function<K, V> make) {
        if (cache.size() > MAX_REMEMBERED) {
            cache.clear();
        }
        return cache.computeIfAbsent(key, make);
    }
}
