package org.hcif.core.smt;

import static org.hcif.core.smt.Logic.and;
import static org.hcif.core.smt.Logic.not;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Relation;

/** Turns the syntax tree of a checked expression into an exact term, with the condition under which it has a value. */
public final class ExactTranslator {
    private final Function<Expr.Name, PartialTerm> names;
    private final SmtTerm time;

    public ExactTranslator(Function<Expr.Name, PartialTerm> names, SmtTerm time) {
        this.names = names;
        this.time = time;
    }

    public PartialTerm translate(Expr expr) {
        List<PartialTerm> parts = expr.children().stream().map(this::translate).toList();
        List<SmtTerm> values = parts.stream().map(PartialTerm::value).toList();
        if (expr instanceof Expr.Name name) {
            return names.apply(name);
        } else if (expr instanceof Expr.BoolLiteral literal) {
            return PartialTerm.total(Logic.bool(literal.value()));
        } else if (expr instanceof Expr.IntLiteral literal) {
            return PartialTerm.total(Algebra.number(literal.value()));
        } else if (expr instanceof Expr.RealLiteral literal) {
            return PartialTerm.total(Algebra.decimal(literal.value()));
        } else if (expr instanceof Expr.BuiltIn builtIn) {
            return PartialTerm.total(builtIn(builtIn.kind()));
        } else if (expr instanceof Expr.Not) {
            return negated(parts.get(0));
        } else if (expr instanceof Expr.And) {
            return conjunction(parts);
        } else if (expr instanceof Expr.Or) {
            return negated(
                    conjunction(parts.stream().map(ExactTranslator::negated).toList()));
        } else if (expr instanceof Expr.Implies) {
            return conditional(parts.get(0), parts.get(1), PartialTerm.total(Logic.TRUE));
        } else if (expr instanceof Expr.Conditional) {
            return conditional(parts.get(0), parts.get(1), parts.get(2));
        } else if (expr instanceof Expr.Comparison comparison) {
            return chain(parts, comparison.relations());
        } else if (expr instanceof Expr.Assignment) {
            return chain(parts, List.of(Relation.EQUAL));
        } else if (expr instanceof Expr.Negation) {
            return strict(parts, PartialTerm.total(Algebra.negate(values.get(0))));
        } else if (expr instanceof Expr.Arithmetic arithmetic) {
            return strict(parts, ExactOperations.arithmetic(values, arithmetic.operators()));
        } else if (expr instanceof Expr.Power) {
            return strict(parts, ExactOperations.power(values.get(0), values.get(1)));
        } else if (expr instanceof Expr.Call call) {
            return strict(parts, ExactOperations.call(call.function(), values));
        }
        throw new IllegalArgumentException("no exact term for " + expr);
    }

    private SmtTerm builtIn(Expr.BuiltIn.Kind kind) {
        return switch (kind) {
            case TIME -> time;
            case PI -> RealFunction.PI.of();
            case E -> RealFunction.EXP.of(Algebra.ONE);
        };
    }

    /** An operation that needs the values of all its operands. */
    private static PartialTerm strict(List<PartialTerm> operands, PartialTerm result) {
        SmtTerm defined = and(operands.stream().map(PartialTerm::defined).toList());
        return new PartialTerm(result.value(), and(defined, result.defined()));
    }

    private static PartialTerm negated(PartialTerm predicate) {
        return new PartialTerm(not(predicate.value()), predicate.defined());
    }

    /** As in a run, it is read from the left and stops at the first false operand. */
    private static PartialTerm conjunction(List<PartialTerm> operands) {
        SmtTerm defined = Logic.TRUE;
        for (int i = operands.size() - 1; i >= 0; i--) {
            defined =
                    and(operands.get(i).defined(), Logic.implies(operands.get(i).value(), defined));
        }
        SmtTerm value = and(operands.stream().map(PartialTerm::value).toList());
        // A run folds a conjunction with a constant false operand, and so never reads the others.
        boolean plainlyFalse = operands.contains(PartialTerm.total(Logic.FALSE));
        return new PartialTerm(value, plainlyFalse ? Logic.TRUE : defined);
    }

    private static PartialTerm conditional(PartialTerm condition, PartialTerm then, PartialTerm otherwise) {
        return new PartialTerm(
                Logic.choose(condition.value(), then.value(), otherwise.value()),
                and(condition.defined(), Logic.choose(condition.value(), then.defined(), otherwise.defined())));
    }

    private static PartialTerm chain(List<PartialTerm> operands, List<Relation> relations) {
        List<PartialTerm> links = new ArrayList<>();
        for (int i = 0; i < relations.size(); i++) {
            SmtTerm a = operands.get(i).value();
            SmtTerm b = operands.get(i + 1).value();
            SmtTerm link = switch (relations.get(i)) {
                case EQUAL -> Logic.equal(a, b);
                case NOT_EQUAL -> not(Logic.equal(a, b));
                case LESS -> Logic.less(a, b);
                case AT_MOST -> Logic.atMost(a, b);
                case GREATER -> Logic.less(b, a);
                case AT_LEAST -> Logic.atMost(b, a);
            };
            links.add(strict(operands.subList(i, i + 2), PartialTerm.total(link)));
        }
        return conjunction(links);
    }
}
