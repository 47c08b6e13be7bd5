package org.hcif.core.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Operator;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;

/** Turns the syntax tree of a checked expression into a term. */
public final class Translator {
    /** A longer sum is grouped as a balanced tree, so that no walk over it runs deep. */
    private static final int LONG_SUM = 32;

    private final Function<Expr.Name, Term> names;
    private final Term time;

    public Translator(Function<Expr.Name, Term> names, Term time) {
        this.names = names;
        this.time = time;
    }

    public Term translate(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return names.apply(name);
        }
        List<Term> operands = new ArrayList<>(expr.children().size());
        for (Expr child : expr.children()) {
            operands.add(translate(child));
        }
        return operands.isEmpty() ? literal(expr) : operation(expr, operands);
    }

    private Term literal(Expr expr) {
        if (expr instanceof Expr.BoolLiteral literal) {
            return Terms.bool(literal.value());
        }
        if (expr instanceof Expr.IntLiteral literal) {
            return Terms.whole(literal.value());
        }
        if (expr instanceof Expr.RealLiteral literal) {
            return Terms.decimal(literal.value());
        }
        return switch (((Expr.BuiltIn) expr).kind()) {
            case TIME -> time;
            case PI -> Terms.decimal(Math.PI);
            case E -> Terms.decimal(Math.E);
        };
    }

    private static Term operation(Expr expr, List<Term> operands) {
        Term first = operands.get(0);
        if (expr instanceof Expr.Arithmetic arithmetic) {
            return arithmetic(operands, arithmetic.operators());
        } else if (expr instanceof Expr.Comparison comparison) {
            return chain(operands, comparison.relations());
        } else if (expr instanceof Expr.Call call) {
            return call(call, operands);
        } else if (expr instanceof Expr.And) {
            return Terms.and(operands);
        } else if (expr instanceof Expr.Or) {
            return Terms.or(operands);
        } else if (expr instanceof Expr.Not) {
            return Terms.not(first);
        } else if (expr instanceof Expr.Implies) {
            return Terms.conditional(first, operands.get(1), Terms.TRUE);
        } else if (expr instanceof Expr.Assignment) {
            return Terms.compare(Relation.EQUAL, first, operands.get(1));
        } else if (expr instanceof Expr.Negation) {
            return Terms.negate(first);
        } else if (expr instanceof Expr.Power) {
            return Terms.apply(Op.POWER, first, operands.get(1));
        }
        return Terms.conditional(first, operands.get(1), operands.get(2));
    }

    private static Term chain(List<Term> operands, List<Relation> relations) {
        List<Term> links = new ArrayList<>();
        for (int i = 0; i < relations.size(); i++) {
            links.add(Terms.compare(relations.get(i), operands.get(i), operands.get(i + 1)));
        }
        return Terms.and(links);
    }

    private static Term arithmetic(List<Term> operands, List<Operator> operators) {
        if (operands.size() > LONG_SUM && operators.get(0).isAdditive()) {
            List<Term> signed = new ArrayList<>(operands);
            for (int i = 0; i < operators.size(); i++) {
                if (operators.get(i) == Operator.MINUS) {
                    signed.set(i + 1, Terms.negate(operands.get(i + 1)));
                }
            }
            return balanced(Op.ADD, signed);
        }
        Term result = operands.get(0);
        for (int i = 0; i < operators.size(); i++) {
            result = binary(operators.get(i), result, operands.get(i + 1));
        }
        return result;
    }

    private static Term balanced(Op op, List<Term> operands) {
        int half = operands.size() / 2;
        if (half == 0) {
            return operands.get(0);
        }
        return Terms.apply(
                op, balanced(op, operands.subList(0, half)), balanced(op, operands.subList(half, operands.size())));
    }

    private static Term binary(Operator operator, Term a, Term b) {
        boolean whole = a.type() == Type.INT && b.type() == Type.INT;
        return switch (operator) {
            case PLUS -> Terms.apply(Op.ADD, a, b);
            case MINUS -> Terms.apply(Op.SUBTRACT, a, b);
            case TIMES -> Terms.apply(Op.MULTIPLY, a, b);
            case DIVIDE -> Terms.apply(Op.DIVIDE, a, b);
            case DIV -> whole ? Terms.apply(Op.DIV, a, b) : Terms.apply(Op.FLOOR, Terms.apply(Op.DIVIDE, a, b));
            case MOD ->
                whole
                        ? Terms.apply(Op.MOD, a, b)
                        : Terms.apply(Op.SUBTRACT, a, Terms.apply(Op.MULTIPLY, b, binary(Operator.DIV, a, b)));
        };
    }

    private static Term call(Expr.Call call, List<Term> operands) {
        Term first = operands.get(0);
        return switch (call.function()) {
            case CEIL -> Terms.negate(Terms.apply(Op.FLOOR, Terms.negate(first)));
            case ROUND ->
                first.type() == Type.INT ? first : Terms.apply(Op.FLOOR, Terms.add(first, Terms.real(0.5, 0)));
            case MIN -> balanced(Op.MIN, operands);
            case MAX -> balanced(Op.MAX, operands);
            default -> Terms.apply(Op.valueOf(call.function().name()), operands.toArray(Term[]::new));
        };
    }
}
