package org.hcif.core.io.cif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.check.Declarations;
import org.hcif.core.coremodel.CoreVariable;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.MathFunction;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Span;
import org.hcif.core.expr.Type;
import org.hcif.core.io.flat.ExplicitEquations;
import org.hcif.core.io.flat.FlatModel;
import org.hcif.core.io.flat.Inexpressible;

/**
 * One case of a reset as assignments, with what must hold before the jump for it to have that successor.
 *
 * @param updates by variable, in terms of the state before the jump
 * @param tests the rest of the reset, and the declared ranges
 * @param arrival the target's invariant after the updates
 * @param chosen the step variables that the reset leaves a range
 */
record CifUpdate(Map<String, Expr> updates, List<Expr> tests, List<Expr> arrival, List<String> chosen) {
    /** @param memories the variable that holds an input's last value, by input */
    static CifUpdate of(
            List<Expr> reset,
            CifLocation source,
            CifLocation target,
            FlatModel flat,
            Declarations declarations,
            Map<String, String> memories) {
        ExplicitEquations definitions = ExplicitEquations.of(
                reset,
                name -> name.step() && !name.derivative() && declarations.isWritable(name.name()),
                flat.constants());
        List<Expr> unsolved = new ArrayList<>(definitions.unsolved());
        definitions.equations().values().stream()
                .filter(value -> value.names().stream()
                        .anyMatch(name -> name.step() && (name.derivative() || !declarations.isWritable(name.name()))))
                .forEach(unsolved::add);
        if (!unsolved.isEmpty()) {
            throw new Inexpressible("CIF needs assignments, and " + FlatModel.quote(unsolved.get(0))
                    + " cannot be solved for one new value");
        }
        Map<Expr.Name, Expr> values = definitions.values(name -> Exprs.name(name.name()));
        Map<String, Expr> updates = new LinkedHashMap<>();
        List<Expr> tests = new ArrayList<>();
        values.forEach((name, value) -> {
            Expr update = ExplicitEquations.expand(value, values);
            updates.put(name.name(), update);
            CoreVariable variable = flat.variable(name.name());
            if (variable.type() == Type.INT) {
                tests.addAll(range(variable, update, declarations));
            }
        });
        target.inputs().forEach(input -> updates.put(memories.getOrDefault(input, input), Exprs.name(input)));
        for (Expr condition : definitions.conditions()) {
            tests.add(
                    Exprs.substitute(condition, name -> name.step() ? after(unstepped(name), target, updates) : name));
        }
        List<Expr> arrival = new ArrayList<>();
        for (Expr condition : target.invariant()) {
            Expr moved = after(condition, target, updates);
            if (!source.flows().isInvariant(moved) || !Printer.print(moved).equals(Printer.print(condition))) {
                arrival.add(moved);
            }
        }
        return new CifUpdate(
                updates,
                tests,
                arrival,
                definitions.free().stream().map(Printer::print).toList());
    }

    private static Expr after(Expr expr, CifLocation target, Map<String, Expr> updates) {
        return Exprs.substitute(
                ExplicitEquations.expand(expr, target.values()), name -> updates.getOrDefault(name.name(), name));
    }

    private static Expr.Name unstepped(Expr.Name name) {
        return new Expr.Name(name.name(), name.derivative(), false, Span.NONE);
    }

    private static List<Expr> range(CoreVariable variable, Expr value, Declarations declarations) {
        List<Expr> tests = new ArrayList<>();
        if (declarations.typeOf(value) == Type.REAL) {
            tests.add(
                    Exprs.compare(value, Relation.EQUAL, new Expr.Call(MathFunction.ROUND, List.of(value), Span.NONE)));
        }
        tests.addAll(FlatModel.range(variable, value));
        return tests;
    }
}
