package org.hcif.core.expr;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Writes an expression in the canonical spelling, with the brackets that it needs to parse back to the same tree. */
public final class Printer {
    private final NodePrinter writer = new NodePrinter();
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
        return real(BigDecimal.valueOf(value).stripTrailingZeros());
    }

    private static String real(BigDecimal decimal) {
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent < -4 || exponent > 8) {
            return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        return decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
    }

    private void write(Expr expr, Precedence least) {
        int start = out.length();
        if (!expr.accept(writer).atLeast(least)) {
            out.insert(start, '(').append(')');
        }
    }

    /** Writes a node without brackets round it, and gives how tightly that text binds. */
    private final class NodePrinter implements Expr.Visitor<Precedence> {
        @Override
        public Precedence visit(Expr.BoolLiteral literal) {
            return atom(Boolean.toString(literal.value()));
        }

        @Override
        public Precedence visit(Expr.IntLiteral literal) {
            return atom(
                    literal.value() == Long.MIN_VALUE
                            ? "(-" + Long.MAX_VALUE + " - 1)"
                            : Long.toString(literal.value()));
        }

        @Override
        public Precedence visit(Expr.RealLiteral literal) {
            return atom(real(literal.decimal()));
        }

        @Override
        public Precedence visit(Expr.Name name) {
            return atom(name.name() + (name.derivative() ? Spellings.PRIME : "") + (name.step() ? Spellings.STEP : ""));
        }

        @Override
        public Precedence visit(Expr.BuiltIn builtIn) {
            return atom(builtIn.kind().name().toLowerCase(Locale.ROOT));
        }

        @Override
        public Precedence visit(Expr.Not not) {
            out.append("not ");
            write(not.operand(), not.operand() instanceof Expr.Not ? Precedence.ASSIGNMENT : Precedence.SUM);
            return Precedence.ASSIGNMENT;
        }

        @Override
        public Precedence visit(Expr.And and) {
            junction(and.children(), " and ", Precedence.ASSIGNMENT);
            return Precedence.CONJUNCTION;
        }

        @Override
        public Precedence visit(Expr.Or or) {
            junction(or.children(), " or ", Precedence.CONJUNCTION);
            return Precedence.DISJUNCTION;
        }

        @Override
        public Precedence visit(Expr.Implies implies) {
            write(
                    implies.premise(),
                    implies.premise() instanceof Expr.Assignment ? Precedence.ATOM : Precedence.DISJUNCTION);
            out.append(" => ");
            write(implies.conclusion(), Precedence.IMPLICATION);
            return Precedence.IMPLICATION;
        }

        @Override
        public Precedence visit(Expr.Comparison comparison) {
            for (int i = 0; i < comparison.children().size(); i++) {
                out.append(i == 0 ? "" : " " + comparison.relations().get(i - 1).text() + " ");
                write(comparison.children().get(i), Precedence.SUM);
            }
            return Precedence.COMPARISON;
        }

        @Override
        public Precedence visit(Expr.Assignment assignment) {
            out.append(assignment.target().name()).append(assignment.target().derivative() ? "' := " : " := ");
            write(assignment.value(), Precedence.SUM);
            return Precedence.ASSIGNMENT;
        }

        @Override
        public Precedence visit(Expr.Negation negation) {
            out.append('-');
            write(negation.operand(), afterSign);
            return Precedence.NEGATION;
        }

        @Override
        public Precedence visit(Expr.Arithmetic arithmetic) {
            arithmetic(arithmetic);
            List<Operator> operators = arithmetic.operators();
            return operators.isEmpty() ? Precedence.ATOM : level(operators.get(operators.size() - 1));
        }

        @Override
        public Precedence visit(Expr.Power power) {
            write(power.base(), Precedence.ATOM);
            out.append('^');
            write(power.exponent(), afterSign);
            return Precedence.POWER;
        }

        @Override
        public Precedence visit(Expr.Conditional conditional) {
            out.append("if ");
            write(conditional.condition(), Precedence.IMPLICATION);
            out.append(" then ");
            write(conditional.then(), Precedence.IMPLICATION);
            out.append(" else ");
            write(conditional.otherwise(), Precedence.NONE);
            return Precedence.NONE;
        }

        @Override
        public Precedence visit(Expr.Call call) {
            return call(call.function().text(), call.children());
        }

        private Precedence call(String function, List<Expr> arguments) {
            out.append(function).append('(');
            for (int i = 0; i < arguments.size(); i++) {
                out.append(i == 0 ? "" : ", ");
                write(arguments.get(i), Precedence.NONE);
            }
            return atom(")");
        }

        @Override
        public Precedence visit(Shorthand.Reference reference) {
            segments(reference);
            return atom(reference.step() ? Spellings.STEP : "");
        }

        @Override
        public Precedence visit(Shorthand.Update update) {
            segments(update.target());
            out.append(" := ");
            write(update.value(), Precedence.SUM);
            return Precedence.ASSIGNMENT;
        }

        @Override
        public Precedence visit(Shorthand.Quantified quantified) {
            String before = quantified.quantifier().text() + "(";
            for (Shorthand.Binding binding : quantified.bindings()) {
                out.append(before).append(binding.name()).append(" in ");
                write(binding.from(), Precedence.SUM);
                if (binding.to() != null) {
                    out.append("..");
                    write(binding.to(), Precedence.SUM);
                }
                before = ", ";
            }
            out.append(": ");
            write(quantified.body(), Precedence.NONE);
            return atom(")");
        }

        @Override
        public Precedence visit(Shorthand.Application application) {
            return call(application.function(), application.children());
        }

        private void segments(Shorthand.Reference reference) {
            String before = "";
            for (Shorthand.Segment segment : reference.segments()) {
                out.append(before).append(segment.name());
                for (Expr index : segment.indices()) {
                    out.append('[');
                    write(index, Precedence.NONE);
                    out.append(']');
                }
                before = ".";
            }
            out.append(reference.derivative() ? Spellings.PRIME : "");
        }

        private Precedence atom(String text) {
            out.append(text);
            return text.startsWith("-") ? Precedence.NEGATION : Precedence.ATOM;
        }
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

    private static Precedence level(Operator operator) {
        return operator.isAdditive() ? Precedence.SUM : Precedence.PRODUCT;
    }
}
