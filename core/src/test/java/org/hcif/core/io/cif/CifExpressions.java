package org.hcif.core.io.cif;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads the CIF expressions that the export writes, by CIF's own rules: a cast takes only a factor, integers have 32
 * bits and never pass for reals, and reals are plain doubles. A value is an Integer, a Double or a Boolean.
 */
final class CifExpressions {
    /** An expression, as a function of the values of the names. */
    interface Formula {
        Object in(Function<String, Object> names);
    }

    private static final Pattern TOKEN = Pattern.compile("<real>|\\d+(\\.\\d+)?(e-?\\d+)?|\\$?\\w+'?|[<>!:]=|=>|\\S");
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("=>"),
            Set.of("or"),
            Set.of("and"),
            Set.of("<", "<=", "=", "!=", ">=", ">"),
            Set.of("+", "-"),
            Set.of("*", "/"));

    private final List<String> tokens;
    private int next;

    CifExpressions(String text) {
        tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    String take() {
        return tokens.get(next++);
    }

    private String peek(int offset) {
        return next + offset < tokens.size() ? tokens.get(next + offset) : "";
    }

    boolean accept(String token) {
        boolean found = peek(0).equals(token);
        next += found ? 1 : 0;
        return found;
    }

    void require(String token) {
        if (!accept(token)) {
            throw new AssertionError("expected " + token + ", not " + peek(0) + ", in " + String.join(" ", tokens));
        }
    }

    List<Formula> list() {
        List<Formula> formulas = new ArrayList<>();
        do {
            formulas.add(expression());
        } while (accept(","));
        return formulas;
    }

    Formula expression() {
        return binary(0);
    }

    private Formula binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Formula result = binary(level + 1);
        while (LEVELS.get(level).contains(peek(0))) {
            String operator = take();
            Formula left = result;
            Formula right = binary(level + 1);
            result = names -> apply(operator, left.in(names), right.in(names));
        }
        return result;
    }

    private Formula unary() {
        if (accept("-")) {
            Formula operand = unary();
            return names -> apply("-", 0, operand.in(names));
        } else if (accept("not")) {
            Formula operand = unary();
            return names -> !(Boolean) operand.in(names);
        } else if (peek(0).matches("[a-z]\\w*") && !peek(0).equals("if") && peek(1).equals("(")) {
            String function = take();
            require("(");
            List<Formula> arguments = list();
            require(")");
            return names -> call(
                    function,
                    arguments.get(0).in(names),
                    arguments.get(arguments.size() - 1).in(names));
        }
        return factor();
    }

    private Formula factor() {
        String token = take();
        if (token.equals("<real>")) {
            Formula operand = factor();
            return names -> ((Integer) operand.in(names)).doubleValue();
        } else if (token.equals("(")) {
            Formula inner = expression();
            require(")");
            return inner;
        } else if (token.equals("if")) {
            Formula condition = expression();
            require(":");
            Formula then = expression();
            require("else");
            Formula otherwise = expression();
            require("end");
            return names -> ((Boolean) condition.in(names) ? then : otherwise).in(names);
        } else if (token.matches("\\d+")) {
            return constant(Integer.valueOf(token));
        } else if (token.matches("\\d.*")) {
            return constant(Double.valueOf(token));
        } else if (!token.matches("\\$?\\w+'?")) {
            throw new AssertionError(token + " starts no factor, in " + String.join(" ", tokens));
        }
        return token.matches("true|false") ? constant(Boolean.valueOf(token)) : names -> names.apply(token);
    }

    private static Formula constant(Object value) {
        return names -> value;
    }

    private static Object apply(String operator, Object left, Object right) {
        if (left instanceof Boolean p) {
            boolean q = (Boolean) right;
            return switch (operator) {
                case "and" -> p && q;
                case "or" -> p || q;
                case "=>" -> !p || q;
                default -> (p == q) == operator.equals("=");
            };
        }
        double a = ((Number) left).doubleValue();
        double b = ((Number) right).doubleValue();
        return switch (operator) {
            case "+" -> typed(a + b, left, right);
            case "-" -> typed(a - b, left, right);
            case "*" -> typed(a * b, left, right);
            case "/" -> a / b;
            default -> operator.equals("!=") ? a != b : operator.contains(a < b ? "<" : a > b ? ">" : "=");
        };
    }

    private static Object call(String function, Object first, Object last) {
        double a = ((Number) first).doubleValue();
        double b = ((Number) last).doubleValue();
        return switch (function) {
            case "abs" -> typed(Math.abs(a), first, last);
            case "min" -> typed(Math.min(a, b), first, last);
            case "max" -> typed(Math.max(a, b), first, last);
            case "sign" -> (int) Math.signum(a);
            case "floor" -> (int) Math.floor((Double) first);
            case "ceil" -> (int) Math.ceil((Double) first);
            case "round" -> Math.toIntExact(Math.round((Double) first));
            case "pow" -> Math.pow(a, b);
            case "sqrt" -> Math.sqrt((Double) first);
            case "sin" -> Math.sin((Double) first);
            case "cos" -> Math.cos((Double) first);
            default -> throw new AssertionError("no function " + function);
        };
    }

    private static Object typed(double result, Object left, Object right) {
        return left instanceof Integer && right instanceof Integer
                ? (Object) Math.toIntExact((long) result)
                : (Object) result;
    }
}
