package org.hcif.core.io.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.coremodel.CoreLocation;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Variable;

/**
 * What a location says about a delay.
 *
 * @param definitions of {@code tcp} and {@code inv} together
 * @param invariant the conjuncts of {@code inv}, as text
 */
public record Flows(ExplicitEquations definitions, Set<String> invariant) {
    /** @throws Inexpressible if the location has an ideal switch */
    public static Flows of(FlatModel flat, CoreLocation location) {
        List<Expr> invariant = conjuncts(flat, location.inv());
        List<Expr> all = new ArrayList<>(conjuncts(flat, location.tcp()));
        all.addAll(invariant);
        ExplicitEquations definitions = ExplicitEquations.of(
                all,
                name -> name.derivative() || flat.declarations().is(name.name(), Variable.Kind.ALGEBRAIC),
                flat.constants());
        new ImplicitFlows(flat, definitions).refuseComplementarity(all);
        return new Flows(definitions, invariant.stream().map(Printer::print).collect(Collectors.toSet()));
    }

    public boolean isInvariant(Expr condition) {
        return invariant.contains(Printer.print(condition));
    }

    /** A predicate with 0 for each derivative of a variable that is not continuous. */
    public static Expr withStillZero(FlatModel flat, Expr expr) {
        return Exprs.substitute(
                expr,
                name -> name.derivative() && !flat.declarations().is(name.name(), Variable.Kind.CONTINUOUS)
                        ? Exprs.integer(0)
                        : name);
    }

    private static List<Expr> conjuncts(FlatModel flat, CoreExpression predicate) {
        List<Expr> conjuncts = new ArrayList<>();
        for (Expr conjunct : withStillZero(flat, flat.predicate(predicate)).conjuncts()) {
            conjuncts.addAll(parts(conjunct));
        }
        conjuncts.removeIf(conjunct -> Exprs.is(conjunct, true));
        return conjuncts;
    }

    /** Takes chains apart, and turns {@code if c then x' = a else x' = b} into one equation. */
    private static List<? extends Expr> parts(Expr conjunct) {
        if (conjunct instanceof Expr.Comparison chain) {
            return Exprs.links(chain);
        }
        if (!(conjunct instanceof Expr.Conditional choice)) {
            return List.of(conjunct);
        }
        List<Expr> then = choice.then().conjuncts().stream()
                .<Expr>flatMap(part -> parts(part).stream())
                .toList();
        List<Expr> otherwise = choice.otherwise().conjuncts().stream()
                .<Expr>flatMap(part -> parts(part).stream())
                .toList();
        List<Expr> merged = new ArrayList<>();
        for (Expr first : then) {
            for (Expr second : otherwise) {
                if (!subject(first).isEmpty() && subject(first).equals(subject(second))) {
                    Expr value = new Expr.Conditional(
                            choice.condition(),
                            first.children().get(1),
                            second.children().get(1),
                            Span.NONE);
                    merged.add(Exprs.compare(first.children().get(0), Relation.EQUAL, value));
                    break;
                }
            }
        }
        boolean matched = merged.size() == then.size()
                && then.stream().map(Flows::subject).distinct().count() == otherwise.size()
                && then.size() == otherwise.size();
        return matched ? merged : List.of(conjunct);
    }

    private static String subject(Expr conjunct) {
        return conjunct instanceof Expr.Comparison link && link.relations().equals(List.of(Relation.EQUAL))
                ? Printer.print(link.children().get(0))
                : "";
    }
}
