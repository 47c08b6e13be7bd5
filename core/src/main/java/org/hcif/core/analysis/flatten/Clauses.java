package org.hcif.core.analysis.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.core.analysis.LocationTests;
import org.hcif.core.analysis.VariableNames;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Variable;
import org.hcif.core.semantics.network.Configuration;
import org.hcif.core.semantics.network.Network;

/** Writes the predicates of a flat automaton: conjunctions of the original ones, without trivial or repeated parts. */
final class Clauses {

    /** A conjunct as it stands alone, and as it stands beside others. */
    private record Clause(String alone, String operand) {}

    private final Set<String> constants = new HashSet<>();
    private final Set<String> writable = new HashSet<>();
    private final IdentityHashMap<CoreExpression, List<Clause>> plain = new IdentityHashMap<>();
    private final IdentityHashMap<CoreExpression, List<Clause>> stepped = new IdentityHashMap<>();
    private final Map<Clause, Expr> trees = new HashMap<>();
    private final Map<List<Clause>, CoreExpression> joined = new HashMap<>();
    private final IdentityHashMap<CoreExpression, String> texts = new IdentityHashMap<>();

    private final VariableNames names;
    private final LocationTests tests;
    private final IdentityHashMap<CoreExpression, Boolean> testing = new IdentityHashMap<>();
    private final Map<List<Expr>, CoreExpression> decided = new HashMap<>();

    Clauses(Network network, VariableNames names) {
        this.names = names;
        tests = new LocationTests(network);
        for (CoreVariable variable : network.elaboration().core().variables()) {
            if (variable.kind() != Variable.Kind.ALGEBRAIC) {
                (variable.isConstant() ? constants : writable).add(variable.name());
            }
        }
    }

    /** The predicates as they are in a tree, without location tests. */
    List<CoreExpression> in(Configuration tree, Stream<CoreExpression> predicates) {
        return predicates
                .map(predicate -> testing.computeIfAbsent(predicate, key -> tests.occurIn(key.tree()))
                        ? decided.computeIfAbsent(
                                predicate.tree().conjuncts().stream()
                                        .map(part -> tests.decided(part, tree))
                                        .toList(),
                                parts -> new CoreExpression(
                                        parts.size() == 1 ? parts.get(0) : new Expr.And(parts, Span.NONE)))
                        : predicate)
                .toList();
    }

    CoreExpression and(List<CoreExpression> predicates) {
        return reset(predicates, List.of());
    }

    /** r ∧ init⁺ in the paper. It writes exactly the variables that its parts write. */
    CoreExpression reset(List<CoreExpression> resets, List<CoreExpression> inits) {
        Set<Clause> clauses = new LinkedHashSet<>();
        resets.forEach(reset -> clauses.addAll(plain(reset)));
        inits.forEach(init -> clauses.addAll(stepped.computeIfAbsent(init, key -> clauses(plus(key)))));
        return clauses.isEmpty() ? CoreExpression.TRUE : joined.computeIfAbsent(List.copyOf(clauses), this::join);
    }

    private CoreExpression join(List<Clause> all) {
        List<Expr> parts = all.stream().map(trees::get).toList();
        CoreExpression whole = new CoreExpression(all.size() == 1 ? parts.get(0) : new Expr.And(parts, Span.NONE));
        texts.put(
                whole,
                all.size() == 1
                        ? all.get(0).alone()
                        : all.stream().map(Clause::operand).collect(Collectors.joining(" and ")));
        return whole;
    }

    /** The conjunction as the predicate of an init or termination arrow. */
    CoreExpression arrow(List<CoreExpression> predicates) {
        return predicates.stream().anyMatch(predicate -> isPlainlyFalse(predicate.tree()))
                ? CoreExpression.FALSE
                : and(predicates);
    }

    /** A predicate that was made here as the text of a field, where a blank is true. */
    String text(CoreExpression predicate) {
        return Exprs.is(predicate.tree(), true) ? "" : texts.computeIfAbsent(predicate, CoreExpression::toString);
    }

    /** The same for an arrow, where a blank is false. */
    String arrowText(CoreExpression predicate) {
        return Exprs.is(predicate.tree(), false) ? "" : texts.computeIfAbsent(predicate, CoreExpression::toString);
    }

    /** Whether {@code false} is one of its conjuncts. */
    static boolean isPlainlyFalse(Expr predicate) {
        return predicate.conjuncts().stream().anyMatch(conjunct -> Exprs.is(conjunct, false));
    }

    private List<Clause> plain(CoreExpression predicate) {
        return plain.computeIfAbsent(predicate, key -> clauses(key.tree().conjuncts()));
    }

    Stream<String> constantsIn(Expr predicate) {
        return predicate.names().stream()
                .map(Expr.Name::name)
                .filter(constants::contains)
                .map(names::of);
    }

    /** init⁺. Rewriting folds {@code true or x = 1} to {@code true}, which must go on writing x. */
    private List<Expr> plus(CoreExpression init) {
        List<Expr> conjuncts = new ArrayList<>();
        Set<String> lost = new LinkedHashSet<>();
        for (Expr conjunct : init.tree().conjuncts()) {
            conjuncts.addAll(Exprs.substitute(conjunct, this::stepVariable).conjuncts());
            written(conjunct).forEach(lost::add);
        }
        conjuncts.stream().flatMap(this::written).forEach(lost::remove);
        for (String name : lost) {
            Expr next = stepVariable(Exprs.name(name));
            conjuncts.add(Exprs.compare(next, Relation.EQUAL, next));
        }
        return conjuncts;
    }

    private Stream<String> written(Expr init) {
        return init.names().stream()
                .filter(name -> !name.derivative() && writable.contains(name.name()))
                .map(Expr.Name::name);
    }

    private Expr stepVariable(Expr.Name name) {
        return constants.contains(name.name()) ? name : new Expr.Name(name.name(), name.derivative(), true, Span.NONE);
    }

    private List<Clause> clauses(List<Expr> conjuncts) {
        return conjuncts.stream()
                .filter(conjunct -> !Exprs.is(conjunct, true))
                .map(this::clause)
                .toList();
    }

    /** An assignment becomes an equation, as in the paper: that also leaves no doubt where its value ends. */
    private Clause clause(Expr conjunct) {
        Expr tree = names.in(
                conjunct instanceof Expr.Assignment assignment
                        ? Exprs.compare(assignment.target(), Relation.EQUAL, assignment.value())
                        : conjunct);
        String text = Printer.print(tree);
        boolean loose =
                conjunct instanceof Expr.Or || conjunct instanceof Expr.Implies || conjunct instanceof Expr.Conditional;
        Clause clause = new Clause(text, loose ? "(" + text + ")" : text);
        trees.putIfAbsent(clause, tree);
        return clause;
    }
}
