package org.hcif.core.check;

import java.util.List;
import java.util.Map;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.LargeStack;
import org.hcif.core.expr.MathFunction;
import org.hcif.core.expr.Operator;

/**
 * Evaluates a well-typed expression over constants. A value is a {@link Long}, a {@link Double} or a {@link Boolean};
 * an undefined one throws {@link ArithmeticException}.
 */
public final class ConstantFolder {
    private static final double LONG_LIMIT = 0x1p63;

    private final Map<String, Object> constants;

    public ConstantFolder(Map<String, Object> constants) {
        this.constants = constants;
    }

    public Object fold(Expr expr) {
        return LargeStack.walk(expr, () -> value(expr));
    }

    private Object value(Expr expr) {
        Object value = evaluate(expr);
        if (value instanceof Double real && !Double.isFinite(real)) {
            throw new ArithmeticException(real.isNaN() ? "a function is used outside its domain" : "it is infinite");
        }
        return value;
    }

    private Object evaluate(Expr expr) {
        List<Expr> children = expr.children();
        if (expr instanceof Expr.Arithmetic arithmetic) {
            Number result = (Number) value(children.get(0));
            for (int i = 1; i < children.size(); i++) {
                result = apply(arithmetic.operators().get(i - 1), result, (Number) value(children.get(i)));
            }
            return result;
        } else if (expr instanceof Expr.Negation negation) {
            return apply(Operator.MINUS, 0L, (Number) value(negation.operand()));
        } else if (expr instanceof Expr.Power power) {
            return power((Number) value(power.base()), (Number) value(power.exponent()), power);
        } else if (expr instanceof Expr.Call call) {
            Number result = (Number) value(children.get(0));
            for (int i = 1; i < children.size(); i++) {
                result = call(call.function(), result, (Number) value(children.get(i)));
            }
            return children.size() == 1 ? call(call.function(), result) : result;
        } else if (expr instanceof Expr.Conditional conditional) {
            return value((Boolean) value(conditional.condition()) ? conditional.then() : conditional.otherwise());
        }
        return children.isEmpty() ? leaf(expr) : holds(expr);
    }

    private Object leaf(Expr expr) {
        if (expr instanceof Expr.IntLiteral literal) {
            return literal.value();
        } else if (expr instanceof Expr.RealLiteral literal) {
            return literal.value();
        } else if (expr instanceof Expr.BoolLiteral literal) {
            return literal.value();
        } else if (expr instanceof Expr.BuiltIn builtIn && builtIn.kind() != Expr.BuiltIn.Kind.TIME) {
            return builtIn.kind() == Expr.BuiltIn.Kind.PI ? Math.PI : Math.E;
        }
        Object value = expr instanceof Expr.Name name ? constants.get(name.name()) : null;
        if (value == null) {
            throw new ArithmeticException("it is not constant");
        }
        return value;
    }

    private boolean holds(Expr expr) {
        List<Expr> children = expr.children();
        if (expr instanceof Expr.Comparison comparison) {
            Object left = value(children.get(0));
            for (int i = 1; i < children.size(); i++) {
                Object right = value(children.get(i));
                if (!comparison.relations().get(i - 1).holds(compare(left, right))) {
                    return false;
                }
                left = right;
            }
            return true;
        } else if (expr instanceof Expr.Not not) {
            return !(Boolean) value(not.operand());
        } else if (expr instanceof Expr.Implies implies) {
            return !(Boolean) value(implies.premise()) || (Boolean) value(implies.conclusion());
        }
        boolean decisive = expr instanceof Expr.Or;
        for (Expr child : children) {
            if (value(child).equals(decisive)) {
                return decisive;
            }
        }
        return !decisive;
    }

    private static int compare(Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b) {
            return Long.compare(a, b);
        } else if (left instanceof Number a && right instanceof Number b) {
            return (int) Math.signum(a.doubleValue() - b.doubleValue());
        }
        return left.equals(right) ? 0 : 1;
    }

    private static Number apply(Operator operator, Number left, Number right) {
        double x = left.doubleValue();
        double y = right.doubleValue();
        if (y == 0 && !operator.isAdditive() && operator != Operator.TIMES) {
            throw new ArithmeticException("division by zero");
        } else if (left instanceof Long a && right instanceof Long b && operator != Operator.DIVIDE) {
            try {
                return switch (operator) {
                    case PLUS -> Math.addExact(a, b);
                    case MINUS -> Math.subtractExact(a, b);
                    case TIMES -> Math.multiplyExact(a, b);
                    case DIV -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
                    default -> Math.floorMod(a, b);
                };
            } catch (ArithmeticException overflow) {
                throw overflow();
            }
        } else if (operator == Operator.DIV) {
            return whole(Math.floor(x / y));
        }
        return switch (operator) {
            case PLUS -> x + y;
            case MINUS -> x - y;
            case TIMES -> x * y;
            case DIVIDE -> x / y;
            default -> x - y * Math.floor(x / y);
        };
    }

    private static Number power(Number base, Number exponent, Expr.Power power) {
        if (!(base instanceof Long whole && power.exponent() instanceof Expr.IntLiteral)) {
            return Math.pow(base.doubleValue(), exponent.doubleValue());
        }
        // Past 64 factors only the parity matters: any base but 0, 1 and -1 has overflowed by then.
        long factors = Math.min(exponent.longValue(), Long.SIZE + exponent.longValue() % 2);
        Number result = 1L;
        for (int i = 0; i < factors; i++) {
            result = apply(Operator.TIMES, result, whole);
        }
        return result;
    }

    private static Number call(MathFunction function, Number first, Number second) {
        if (function == MathFunction.ATAN2) {
            return Math.atan2(first.doubleValue(), second.doubleValue());
        }
        Number chosen = (compare(first, second) <= 0) == (function == MathFunction.MIN) ? first : second;
        return first instanceof Long && second instanceof Long ? chosen : (Number) chosen.doubleValue();
    }

    private static Number call(MathFunction function, Number argument) {
        double x = argument.doubleValue();
        return switch (function) {
            case ABS -> x < 0 ? apply(Operator.MINUS, 0L, argument) : argument;
            case SIGN -> whole(Math.signum(x));
            case FLOOR -> argument instanceof Long ? argument : whole(Math.floor(x));
            case CEIL -> argument instanceof Long ? argument : whole(Math.ceil(x));
            case ROUND ->
                argument instanceof Long ? argument : whole(Math.floor(x) + (x - Math.floor(x) < 0.5 ? 0 : 1));
            default -> real(function, x);
        };
    }

    private static Number real(MathFunction function, double x) {
        return switch (function) {
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            case EXP -> Math.exp(x);
            case LN -> Math.log(x);
            case LOG10 -> Math.log10(x);
            default -> Math.sqrt(x);
        };
    }

    static Number whole(double value) {
        if (!(value >= -LONG_LIMIT && value < LONG_LIMIT)) {
            throw overflow();
        }
        return (long) value;
    }

    private static ArithmeticException overflow() {
        return new ArithmeticException("an integer overflows 64 bits; write a real such as `10.0`");
    }
}
