package org.hcif.core.io.spaceex.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Span;
import org.hcif.core.expr.Type;
import org.hcif.core.io.Warnings;
import org.hcif.core.io.flat.Definitions;
import org.hcif.core.io.flat.FlatModel;
import org.hcif.core.io.flat.Flows;
import org.hcif.core.model.Edge;
import org.hcif.core.model.Variable;

/** Splits an edge into transitions whose guards and assignments are conjunctions. */
final class Transitions {
    record Transition(List<Expr> guard, List<Expr> assignment) {}

    private Transitions() {}

    static List<Transition> of(FlatModel flat, Edge edge, Dynamics source, Formulas formulas, Warnings warnings) {
        String place = FlatModel.place(edge);
        Expr reset = Flows.withStillZero(flat, flat.predicate(edge.reset()));
        if (reset.nodes().stream().anyMatch(node -> node instanceof Expr.Or && node.hasStepVariable())) {
            warnings.add(
                    place + ": each alternative of the reset is a transition, so a run may choose another one first");
        }
        Expr both = Exprs.and(List.of(Flows.withStillZero(flat, flat.predicate(edge.guard())), reset));
        List<Transition> transitions = new ArrayList<>();
        for (List<Expr> conjuncts :
                formulas.cases(source.withoutDerivatives(source.withoutDerivatives(both, true), false))) {
            List<Expr> guard = new ArrayList<>(conjuncts.stream()
                    .filter(conjunct -> !conjunct.hasStepVariable())
                    .toList());
            List<Expr> assignment = new ArrayList<>(
                    conjuncts.stream().filter(Expr::hasStepVariable).toList());
            Definitions values = new Definitions(assignment, Expr.Name::step);
            for (Expr.Name name : Exprs.and(assignment).names().stream()
                    .filter(Expr.Name::step)
                    .map(Definitions::key)
                    .distinct()
                    .toList()) {
                Variable variable = Objects.requireNonNull(flat.declarations().get(name.name()));
                Expr value = values.equations().get(name);
                if (variable.kind() == Variable.Kind.ALGEBRAIC) {
                    warnings.add(place + ": " + FlatModel.quote(name)
                            + " only reads an algebraic variable here, but assigns it there");
                } else if (variable.type() == Type.INT
                        && (value == null || flat.declarations().typeOf(value) != Type.INT)) {
                    warnings.add(place + ": SpaceEx has no integers, so " + FlatModel.quote(name)
                            + " need not be whole there");
                }
                boolean explicit = value != null && !value.hasStepVariable();
                (explicit ? guard : assignment).addAll(range(variable, value != null && explicit ? value : name));
            }
            transitions.add(new Transition(guard, assignment));
        }
        return transitions;
    }

    /** The declared bounds that a value does not plainly keep. */
    static List<Expr> range(Variable variable, Expr value) {
        List<Expr> bounds = new ArrayList<>();
        if (variable.min() != null
                && !(value instanceof Expr.IntLiteral literal && literal.value() >= variable.min())) {
            bounds.add(Exprs.compare(value, Relation.AT_LEAST, new Expr.IntLiteral(variable.min(), Span.NONE)));
        }
        if (variable.max() != null
                && !(value instanceof Expr.IntLiteral literal && literal.value() <= variable.max())) {
            bounds.add(Exprs.compare(value, Relation.AT_MOST, new Expr.IntLiteral(variable.max(), Span.NONE)));
        }
        return bounds;
    }
}
