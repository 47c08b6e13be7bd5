package org.hcif.core.semantics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.SyntaxException;

/** σ ∪ σ′⁺ ⊨ e for integers and booleans, straight from the syntax tree. It shares nothing with the engine. */
final class LiteralPredicates {
    private static final Map<String, Expr> PARSED = new HashMap<>();

    private LiteralPredicates() {}

    private static Expr parse(String text) {
        return PARSED.computeIfAbsent(text, unused -> {
            try {
                return Parser.parse(text, Set.of("x", "y", "p")::contains);
            } catch (SyntaxException wrong) {
                throw new AssertionError(wrong);
            }
        });
    }

    static boolean holds(String text, boolean whenBlank, Map<String, Long> now, Map<String, Long> next) {
        return text.isBlank() ? whenBlank : value(parse(text), now, next) == 1;
    }

    static Set<String> names(String text, boolean onlyStepVariables) {
        return text.isBlank()
                ? Set.of()
                : parse(text).names().stream()
                        .filter(name -> name.step() || !onlyStepVariables)
                        .map(Expr.Name::name)
                        .collect(Collectors.toSet());
    }

    private static long value(Expr expr, Map<String, Long> now, Map<String, Long> next) {
        long[] args = expr.children().stream()
                .mapToLong(child -> value(child, now, next))
                .toArray();
        if (expr instanceof Expr.Name name) {
            return (name.step() ? next : now).get(name.name());
        } else if (expr instanceof Expr.IntLiteral literal) {
            return literal.value();
        } else if (expr instanceof Expr.BoolLiteral literal) {
            return literal.value() ? 1 : 0;
        } else if (expr instanceof Expr.Not) {
            return 1 - args[0];
        } else if (expr instanceof Expr.And) {
            return Arrays.stream(args).min().orElseThrow();
        } else if (expr instanceof Expr.Or) {
            return Arrays.stream(args).max().orElseThrow();
        } else if (expr instanceof Expr.Implies) {
            return Math.max(1 - args[0], args[1]);
        } else if (expr instanceof Expr.Conditional) {
            return args[0] == 1 ? args[1] : args[2];
        } else if (expr instanceof Expr.Assignment) {
            return args[0] == args[1] ? 1 : 0;
        } else if (expr instanceof Expr.Comparison comparison) {
            return comparison.relations().get(0).holds(Long.compare(args[0], args[1])) ? 1 : 0;
        } else if (expr instanceof Expr.Call call) {
            return switch (call.function()) {
                case ABS -> Math.abs(args[0]);
                case MAX -> Math.max(args[0], args[1]);
                default -> throw new AssertionError(expr);
            };
        }
        return switch (((Expr.Arithmetic) expr).operators().get(0)) {
            case PLUS -> args[0] + args[1];
            case MINUS -> args[0] - args[1];
            case TIMES -> args[0] * args[1];
            case MOD -> Math.floorMod(args[0], args[1]);
            default -> throw new AssertionError(expr);
        };
    }
}
