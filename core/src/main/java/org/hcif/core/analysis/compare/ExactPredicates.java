package org.hcif.core.analysis.compare;

import static java.util.Objects.requireNonNull;
import static org.hcif.core.smt.Logic.and;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Field;
import org.hcif.core.model.Variable;
import org.hcif.core.semantics.Formula;
import org.hcif.core.semantics.LocationNode;
import org.hcif.core.semantics.Network;
import org.hcif.core.smt.Algebra;
import org.hcif.core.smt.ExactTranslator;
import org.hcif.core.smt.Logic;
import org.hcif.core.smt.PartialTerm;
import org.hcif.core.smt.SmtTerm;
import org.hcif.core.term.Slot;

/** Reads the predicates and declared values of one model as exact terms. Nothing else in a comparison parses a text. */
final class ExactPredicates {
    private record Text(String text, boolean stepped) {}

    private final Network network;
    private final StateVariables variables;
    private final Map<String, Variable> declared = new HashMap<>();
    private final Map<Text, PartialTerm> predicates = new HashMap<>();
    private final Map<LocationNode, List<FlowEquations.Clause>> clauses = new HashMap<>();

    ExactPredicates(Network network, StateVariables variables) {
        this.network = network;
        this.variables = variables;
        network.model().variables().forEach(variable -> declared.put(variable.name(), variable));
    }

    /** A guard, a reset or a termination predicate; an init predicate speaks of the values after a step. */
    PartialTerm of(Formula formula) {
        return of(new Text(formula.origin().text(), formula.origin().field() == Field.INIT));
    }

    SmtTerm allHold(List<Formula> formulas) {
        return and(formulas.stream().map(formula -> of(formula).holds()).toList());
    }

    /** The conjuncts of a location's {@code inv}, and then of its {@code tcp}. */
    List<FlowEquations.Clause> clauses(LocationNode location) {
        return clauses.computeIfAbsent(location, unused -> {
            List<FlowEquations.Clause> found = new ArrayList<>();
            for (Field field : List.of(Field.INV, Field.TCP)) {
                String text = field.textIn(network.model(), location.ref());
                for (Expr conjunct :
                        text.isBlank() ? List.<Expr>of() : parse(text).conjuncts()) {
                    PartialTerm whole = translate(conjunct, false);
                    found.add(new FlowEquations.Clause(PartialTerm.total(whole.defined()), field == Field.INV));
                    Logic.conjuncts(whole.value())
                            .forEach(part -> found.add(new FlowEquations.Clause(
                                    new PartialTerm(part, whole.defined()), field == Field.INV)));
                }
            }
            return found;
        });
    }

    SmtTerm declaredValue(String name) {
        Variable variable = requireNonNull(declared.get(name));
        if (variable.value().isBlank()) {
            return variable.type() == Type.BOOL ? Logic.FALSE : Algebra.ZERO;
        }
        SmtTerm value = of(new Text(variable.value(), false)).value();
        return variable.type() == Type.INT ? Algebra.round(value) : value;
    }

    private PartialTerm of(Text text) {
        PartialTerm term = predicates.get(text);
        if (term == null) {
            term = translate(parse(text.text()), text.stepped());
            predicates.put(text, term);
        }
        return term;
    }

    private Expr parse(String text) {
        try {
            return Parser.parse(text, declared::containsKey);
        } catch (SyntaxException unchecked) {
            throw new IllegalArgumentException("the text has not passed the checker: " + text, unchecked);
        }
    }

    private PartialTerm translate(Expr expr, boolean stepped) {
        return new ExactTranslator(name -> resolve(name, stepped || name.step()), variables.time).translate(expr);
    }

    private PartialTerm resolve(Expr.Name name, boolean stepped) {
        Slot own = network.scope().variable(name.name());
        Slot slot = own != null && name.derivative() ? network.scope().rates().get(own) : own;
        if (slot == null) {
            return PartialTerm.total(name.derivative() ? Algebra.ZERO : declaredValue(name.name()));
        }
        SmtTerm variable = stepped ? variables.after(slot) : variables.before(slot);
        return new PartialTerm(variable, slot.isDependent() ? StateVariables.hasValue(variable) : Logic.TRUE);
    }
}
