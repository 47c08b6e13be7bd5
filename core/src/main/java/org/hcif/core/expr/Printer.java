package org.hcif.core.expr;

import java.math.BigDecimal;
import java.util.List;

/** Writes an expression in the canonical spelling, with the brackets that it needs to parse back to the same tree. */
public final class Printer {
    private final StringBuilder out = new StringBuilder();

    /** How tightly an exponent, or the operand of a minus sign, must bind to go without brackets. */
    private final Precedence afterSign;

    private Printer(Precedence afterSign) {
        this.afterSign = afterSign;
    }

    public static String print(Expr expr) {
        return print(expr, Precedence.POWER);
    }

    /** Also brackets the powers in {@code -(x^2)} and {@code x^(y^z)}, which other tools group in other ways. */
    public static String printWithBracketedPowers(Expr expr) {
        return print(expr, Precedence.ATOM);
    }

    private static String print(Expr expr, Precedence afterSign) {
        return LargeStack.walk(expr, () -> {
            Printer printer = new Printer(afterSign);
            printer.write(expr, Precedence.NONE);
            return printer.out.toString();
        });
    }

    /** A finite real number, with enough digits to read back exactly, and with a point or an exponent. */
    public static String real(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent < -4 || exponent > 8) {
            return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        return decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
    }

    private void write(Expr expr, Precedence least) {
        boolean bracket = !precedence(expr).atLeast(least);
        out.append(bracket ? "(" : "");
        if (expr instanceof Expr.And) {
            junction(expr.children(), " and ", Precedence.ASSIGNMENT);
        } else if (expr instanceof Expr.Or) {
            junction(expr.children(), " or ", Precedence.CONJUNCTION);
        } else if (expr instanceof Expr.Implies implies) {
            write(
                    implies.premise(),
                    implies.premise() instanceof Expr.Assignment ? Precedence.ATOM : Precedence.DISJUNCTION);
            out.append(" => ");
            write(implies.conclusion(), Precedence.IMPLICATION);
        } else if (expr instanceof Expr.Not not) {
            out.append("not ");
            write(not.operand(), not.operand() instanceof Expr.Not ? Precedence.ASSIGNMENT : Precedence.SUM);
        } else if (expr instanceof Expr.Assignment assignment) {
            out.append(assignment.target().name()).append(assignment.target().derivative() ? "' := " : " := ");
            write(assignment.value(), Precedence.SUM);
        } else if (expr instanceof Expr.Comparison comparison) {
            for (int i = 0; i < expr.children().size(); i++) {
                out.append(i == 0 ? "" : " " + comparison.relations().get(i - 1).text() + " ");
                write(expr.children().get(i), Precedence.SUM);
            }
        } else if (expr instanceof Expr.Arithmetic arithmetic) {
            arithmetic(arithmetic);
        } else if (expr instanceof Expr.Negation negation) {
            out.append('-');
            write(negation.operand(), afterSign);
        } else if (expr instanceof Expr.Power power) {
            write(power.base(), Precedence.ATOM);
            out.append('^');
            write(power.exponent(), afterSign);
        } else if (expr instanceof Expr.Conditional conditional) {
            conditional(conditional);
        } else if (expr instanceof Expr.Call call) {
            out.append(call.function().text()).append('(');
            for (int i = 0; i < call.children().size(); i++) {
                out.append(i == 0 ? "" : ", ");
                write(call.children().get(i), Precedence.NONE);
            }
            out.append(')');
        } else {
            out.append(atom(expr));
        }
        out.append(bracket ? ")" : "");
    }

    private void junction(List<Expr> parts, String word, Precedence least) {
        if (parts.isEmpty()) {
            out.append(least == Precedence.ASSIGNMENT);
        }
        for (int i = 0; i < parts.size(); i++) {
            Expr part = parts.get(i);
            // In b := p and q, the q could be read as part of the value.
            boolean open = i + 1 < parts.size()
                    && endsInAssignment(part)
                    && !parts.get(i + 1).hasStepVariable();
            out.append(i == 0 ? "" : word);
            write(part, open ? Precedence.ATOM : least);
        }
    }

    private static boolean endsInAssignment(Expr expr) {
        List<Expr> parts = expr.children();
        return expr instanceof Expr.Assignment
                || (expr instanceof Expr.And
                        && !parts.isEmpty()
                        && parts.get(parts.size() - 1) instanceof Expr.Assignment);
    }

    /** A built tree may mix sums and products in one node; it is worked out from the left. */
    private void arithmetic(Expr.Arithmetic arithmetic) {
        List<Operator> operators = arithmetic.operators();
        for (int i = 1; i < operators.size(); i++) {
            out.append(closesSum(operators, i) ? "(" : "");
        }
        write(
                arithmetic.children().get(0),
                operators.isEmpty() ? Precedence.ATOM : level(operators.get(0)).tighter());
        for (int i = 0; i < operators.size(); i++) {
            out.append(closesSum(operators, i) ? ") " : " ")
                    .append(operators.get(i).text())
                    .append(' ');
            write(arithmetic.children().get(i + 1), level(operators.get(i)).tighter());
        }
    }

    private static boolean closesSum(List<Operator> operators, int i) {
        return i > 0 && operators.get(i - 1).isAdditive() && !operators.get(i).isAdditive();
    }

    private void conditional(Expr.Conditional conditional) {
        out.append("if ");
        write(conditional.condition(), Precedence.IMPLICATION);
        out.append(" then ");
        write(conditional.then(), Precedence.IMPLICATION);
        out.append(" else ");
        write(conditional.otherwise(), Precedence.NONE);
    }

    private static String atom(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return name.name() + (name.derivative() ? Spellings.PRIME : "") + (name.step() ? Spellings.STEP : "");
        } else if (expr instanceof Expr.IntLiteral literal) {
            return literal.value() == Long.MIN_VALUE ? "(-" + Long.MAX_VALUE + " - 1)" : Long.toString(literal.value());
        } else if (expr instanceof Expr.RealLiteral literal) {
            return real(literal.value());
        } else if (expr instanceof Expr.BoolLiteral literal) {
            return Boolean.toString(literal.value());
        }
        return switch (((Expr.BuiltIn) expr).kind()) {
            case TIME -> "time";
            case PI -> "pi";
            case E -> "e";
        };
    }

    private static Precedence level(Operator operator) {
        return operator.isAdditive() ? Precedence.SUM : Precedence.PRODUCT;
    }

    private static Precedence precedence(Expr expr) {
        if (expr instanceof Expr.Conditional) {
            return Precedence.NONE;
        } else if (expr instanceof Expr.Implies) {
            return Precedence.IMPLICATION;
        } else if (expr instanceof Expr.Or) {
            return Precedence.DISJUNCTION;
        } else if (expr instanceof Expr.And) {
            return Precedence.CONJUNCTION;
        } else if (expr instanceof Expr.Not || expr instanceof Expr.Assignment) {
            return Precedence.ASSIGNMENT;
        } else if (expr instanceof Expr.Comparison) {
            return Precedence.COMPARISON;
        } else if (expr instanceof Expr.Arithmetic arithmetic
                && !arithmetic.operators().isEmpty()) {
            return level(arithmetic.operators().get(arithmetic.operators().size() - 1));
        } else if (expr instanceof Expr.Negation
                || (expr instanceof Expr.IntLiteral whole && whole.value() < 0)
                || (expr instanceof Expr.RealLiteral real && real.value() < 0)) {
            return Precedence.NEGATION;
        }
        return expr instanceof Expr.Power ? Precedence.POWER : Precedence.ATOM;
    }
}
