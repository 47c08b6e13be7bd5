package org.hcif.core.analysis.compare;

import static java.util.Objects.requireNonNull;
import static org.hcif.core.smt.Logic.and;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hcif.core.analysis.LocationTests;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Field;
import org.hcif.core.semantics.network.Configuration;
import org.hcif.core.semantics.network.Formula;
import org.hcif.core.semantics.network.LocationNode;
import org.hcif.core.semantics.network.Network;
import org.hcif.core.smt.Algebra;
import org.hcif.core.smt.ExactTranslator;
import org.hcif.core.smt.Logic;
import org.hcif.core.smt.PartialTerm;
import org.hcif.core.smt.SmtTerm;
import org.hcif.core.term.Slot;

/** Reads the predicates and declared values of one model as exact terms.  */
final class ExactPredicates {

    private final Network network;
    private final StateVariables variables;
    private final LocationTests tests;
    private final Map<String, CoreVariable> declared;

    /** These two hold only what tests no location, so that all trees can share them. */
    private final IdentityHashMap<CoreExpression, PartialTerm> translated;

    private final Map<LocationNode, List<FlowEquations.Clause>> clauses;
    private final Configuration tree;

    ExactPredicates(Network network, StateVariables variables) {
        this.network = network;
        this.variables = variables;
        tests = new LocationTests(network);
        declared = new HashMap<>();
        translated = new IdentityHashMap<>();
        clauses = new HashMap<>();
        tree = Configuration.empty(network);
        network.elaboration().core().variables().forEach(variable -> declared.put(variable.name(), variable));
    }

    private ExactPredicates(ExactPredicates shared, Configuration tree) {
        network = shared.network;
        variables = shared.variables;
        tests = shared.tests;
        declared = shared.declared;
        translated = shared.translated;
        clauses = shared.clauses;
        this.tree = tree;
    }

    /** The predicates with their location tests decided in a tree. */
    ExactPredicates in(Configuration other) {
        return new ExactPredicates(this, other);
    }

    /** Whether the {@code tcp} or the {@code inv} of a location tests a location. */
    boolean dependsOnTree(LocationNode location) {
        return !clauses.containsKey(location)
                && (tests.occurIn(location.core().tcp().tree())
                        || tests.occurIn(location.core().inv().tree()));
    }

    /** The derivatives that share a conjunct of a location's {@code tcp} or {@code inv} with a location test. */
    Stream<SmtTerm> switchedRates(LocationNode location) {
        return !dependsOnTree(location)
                ? Stream.empty()
                : Stream.of(location.core().tcp(), location.core().inv())
                        .flatMap(predicate -> predicate.tree().conjuncts().stream())
                        .filter(tests::occurIn)
                        .flatMap(conjunct -> conjunct.names().stream())
                        .filter(Expr.Name::derivative)
                        .map(name -> resolve(name, false).value())
                        .filter(variables.dependents::contains);
    }

    /** A guard, a reset or a termination predicate; an init predicate speaks of the values after a step. */
    PartialTerm of(Formula formula) {
        return of(formula.expression(), formula.origin().field() == Field.INIT);
    }

    SmtTerm allHold(List<Formula> formulas) {
        return and(formulas.stream().map(formula -> of(formula).holds()).toList());
    }

    /** The conjuncts of a location's {@code inv}, and then of its {@code tcp}. */
    List<FlowEquations.Clause> clauses(LocationNode location) {
        return dependsOnTree(location)
                ? translateClauses(location)
                : clauses.computeIfAbsent(location, this::translateClauses);
    }

    private List<FlowEquations.Clause> translateClauses(LocationNode location) {
        List<FlowEquations.Clause> found = new ArrayList<>();
        for (Field field : List.of(Field.INV, Field.TCP)) {
            CoreExpression predicate =
                    field == Field.INV ? location.core().inv() : location.core().tcp();
            for (Expr conjunct : Exprs.is(predicate.tree(), true)
                    ? List.<Expr>of()
                    : predicate.tree().conjuncts()) {
                PartialTerm whole = translate(conjunct, false);
                found.add(new FlowEquations.Clause(PartialTerm.total(whole.defined()), field == Field.INV));
                Logic.conjuncts(whole.value())
                        .forEach(part -> found.add(
                                new FlowEquations.Clause(new PartialTerm(part, whole.defined()), field == Field.INV)));
            }
        }
        return found;
    }

    SmtTerm declaredValue(String name) {
        CoreVariable variable = requireNonNull(declared.get(name));
        SmtTerm value = of(variable.value(), false).value();
        return variable.type() == Type.INT ? Algebra.round(value) : value;
    }

    /** An init predicate shares its expression with no other kind, unless that is a literal. */
    private PartialTerm of(CoreExpression expression, boolean stepped) {
        PartialTerm term = translated.get(expression);
        if (term == null) {
            term = translate(expression.tree(), stepped);
            if (!tests.occurIn(expression.tree())) {
                translated.put(expression, term);
            }
        }
        return term;
    }

    private PartialTerm translate(Expr expr, boolean stepped) {
        return new ExactTranslator(name -> resolve(name, stepped || name.step()), variables.time).translate(expr);
    }

    private PartialTerm resolve(Expr.Name name, boolean stepped) {
        if (tests.isTest(name)) {
            return PartialTerm.total(Logic.bool(tests.holds(name, tree)));
        }
        Slot own = network.scope().variable(name.name());
        Slot slot = own != null && name.derivative() ? network.scope().rates().get(own) : own;
        if (slot == null) {
            return PartialTerm.total(name.derivative() ? Algebra.ZERO : declaredValue(name.name()));
        }
        SmtTerm variable = stepped ? variables.after(slot) : variables.before(slot);
        return new PartialTerm(variable, slot.isDependent() ? StateVariables.hasValue(variable) : Logic.TRUE);
    }
}
