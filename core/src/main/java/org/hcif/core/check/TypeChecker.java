package org.hcif.core.check;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hcif.core.diagnostic.Diagnostic.Kind;
import org.hcif.core.diagnostic.Report;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Operator;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/** Works out types, and reports unknown names and mismatches. A missing type is that of a fault already reported. */
final class TypeChecker implements Expr.CoreVisitor<Optional<Type>> {
    private final Declarations declarations;
    private final Report report;

    TypeChecker(Declarations declarations, Report report) {
        this.declarations = declarations;
        this.report = report;
    }

    @Nullable
    Type typeOf(Expr expr) {
        return expr.acceptCore(this).orElse(null);
    }

    private Type[] operandTypes(Expr expr) {
        List<Expr> children = expr.children();
        Type[] types = new Type[children.size()];
        for (int i = 0; i < types.length; i++) {
            types[i] = typeOf(children.get(i));
        }
        return types;
    }

    @Override
    public Optional<Type> visit(Expr.BoolLiteral literal) {
        return Optional.of(Type.BOOL);
    }

    @Override
    public Optional<Type> visit(Expr.IntLiteral literal) {
        return Optional.of(Type.INT);
    }

    @Override
    public Optional<Type> visit(Expr.RealLiteral literal) {
        return Optional.of(Type.REAL);
    }

    @Override
    public Optional<Type> visit(Expr.BuiltIn builtIn) {
        return Optional.of(Type.REAL);
    }

    @Override
    public Optional<Type> visit(Expr.Not not) {
        return Optional.of(logic(not, ""));
    }

    @Override
    public Optional<Type> visit(Expr.And and) {
        return Optional.of(logic(and, ""));
    }

    @Override
    public Optional<Type> visit(Expr.Or or) {
        return Optional.of(logic(or, ""));
    }

    @Override
    public Optional<Type> visit(Expr.Implies implies) {
        return Optional.of(logic(implies, "; `=>` is implication, and `>=` compares"));
    }

    @Override
    public Optional<Type> visit(Expr.Negation negation) {
        return Optional.ofNullable(numbers(negation, operandTypes(negation)));
    }

    @Override
    public Optional<Type> visit(Expr.Power power) {
        Type type = numbers(power, operandTypes(power));
        return Optional.ofNullable(
                type == Type.INT && !(power.exponent() instanceof Expr.IntLiteral) ? Type.REAL : type);
    }

    @Override
    public Optional<Type> visit(Expr.Call call) {
        Type arguments = numbers(call, operandTypes(call));
        return Optional.ofNullable(
                arguments == null && call.function().keepsType()
                        ? null
                        : call.function().resultType(Objects.requireNonNullElse(arguments, Type.REAL)));
    }

    @Override
    public Optional<Type> visit(Expr.Name name) {
        Variable variable = declarations.get(name.name());
        if (variable == null) {
            unknown(name);
            return Optional.empty();
        } else if (name.derivative() && variable.type() == Type.BOOL) {
            report.add(Kind.TYPE, name.span(), name.name(), "`" + name.name() + "` is a boolean and has no derivative");
            return Optional.empty();
        }
        return Optional.ofNullable(name.derivative() ? Type.REAL : variable.type());
    }

    private void unknown(Expr.Name name) {
        if (report.isFull()
                || report.diagnostics().stream()
                        .anyMatch(known -> known.subject().equals(name.name()))) {
            return;
        }
        UnknownNameAdvice.report(name, declarations, report);
    }

    /** Requires numbers, and gives int if they all are. */
    private @Nullable Type numbers(Expr expr, Type[] types) {
        Type result = Type.INT;
        for (int i = 0; i < types.length; i++) {
            Expr operand = expr.children().get(i);
            if (types[i] == Type.BOOL) {
                mismatch(operand, " is true or false, where a number is needed");
            }
            result = result == null || types[i] == null || types[i] == Type.BOOL ? null : wider(result, types[i]);
        }
        return result;
    }

    @Override
    public Optional<Type> visit(Expr.Arithmetic arithmetic) {
        Type[] types = operandTypes(arithmetic);
        if (numbers(arithmetic, types) == null) {
            return Optional.empty();
        }
        Type result = types[0];
        for (int i = 1; i < types.length; i++) {
            Operator operator = arithmetic.operators().get(i - 1);
            result = operator == Operator.DIV
                    ? Type.INT
                    : operator == Operator.DIVIDE ? Type.REAL : wider(result, types[i]);
        }
        return Optional.ofNullable(result);
    }

    @Override
    public Optional<Type> visit(Expr.Conditional conditional) {
        Type[] types = operandTypes(conditional);
        requireBoolean(conditional.condition(), types[0], "");
        if (types[1] == null || types[2] == null) {
            return Optional.empty();
        } else if ((types[1] == Type.BOOL) != (types[2] == Type.BOOL)) {
            mismatch(conditional, " has a number in one branch, and true or false in the other");
            return Optional.empty();
        }
        return Optional.ofNullable(wider(types[1], types[2]));
    }

    @Override
    public Optional<Type> visit(Expr.Comparison comparison) {
        Type[] types = operandTypes(comparison);
        for (int i = 0; i + 1 < types.length; i++) {
            Relation relation = comparison.relations().get(i);
            Type left = types[i];
            Type right = types[i + 1];
            if (left != null && right != null && (left == Type.BOOL) != (right == Type.BOOL)) {
                String hint = types.length > 2 ? "; put brackets round a comparison that is used as a value" : "";
                mismatch(comparison, " compares a number with true or false" + hint);
            } else if (relation != Relation.EQUAL && relation != Relation.NOT_EQUAL) {
                if (left == Type.BOOL || right == Type.BOOL) {
                    mismatch(comparison, " orders booleans, which only `=` and `!=` compare");
                }
            } else if (relation == Relation.EQUAL && comparison.children().get(i) instanceof Expr.Name name) {
                warnIfRounding(comparison, name, left, right);
            }
        }
        return Optional.of(Type.BOOL);
    }

    @Override
    public Optional<Type> visit(Expr.Assignment assignment) {
        Type target = typeOf(assignment.target());
        Type value = typeOf(assignment.value());
        if (target != null && value != null && (target == Type.BOOL) != (value == Type.BOOL)) {
            String fault = target == Type.BOOL ? "a number to a boolean" : "true or false to a number";
            mismatch(assignment, " assigns " + fault);
        }
        warnIfRounding(assignment, assignment.target(), target, value);
        return Optional.of(Type.BOOL);
    }

    private void warnIfRounding(Expr whole, Expr.Name name, @Nullable Type target, @Nullable Type value) {
        if (name.step() && target == Type.INT && value == Type.REAL && declarations.isWritable(name.name())) {
            report.add(
                    Kind.REAL_TO_INT,
                    whole.span(),
                    name.name(),
                    "`" + name.name() + "` is an integer, so the step is possible only when this real value is whole;"
                            + " `round`, `floor` and `div` give integers");
        }
    }

    private Type logic(Expr expr, String hint) {
        Type[] types = operandTypes(expr);
        for (int i = 0; i < types.length; i++) {
            requireBoolean(expr.children().get(i), types[i], hint);
        }
        return Type.BOOL;
    }

    void requireIndex(Expr index) {
        Type type = typeOf(index);
        if (type != null && type != Type.INT) {
            String cure = index.names().stream()
                    .filter(name -> typeOf(name) == Type.REAL && declarations.is(name.name(), Variable.Kind.CONSTANT))
                    .map(name -> "; give `" + name.name() + "` the type `int`")
                    .findFirst()
                    .orElse(type == Type.REAL ? "; `floor` and `round` give one" : "");
            mismatch(index, " is an index, which must be an integer" + cure);
        }
    }

    void requireBoolean(Expr expr, @Nullable Type type, String hint) {
        if (type != null && type != Type.BOOL) {
            mismatch(expr, " is a number, where true or false is needed" + hint);
        }
    }

    private void mismatch(Expr expr, String fault) {
        report.add(Kind.TYPE, expr.span(), "", report.quote(expr.span()) + fault);
    }

    private static Type wider(Type first, Type second) {
        return first == second ? first : Type.REAL;
    }
}
