package org.hcif.core.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hcif.core.check.Diagnostic.Kind;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Span;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Variable;

/** Works out the declared values, each after the constants that it uses, and reports those that have none. */
public final class DeclaredValues {
    private static final int NAMES_IN_A_CYCLE = 6;

    private final List<Variable> variables;
    private final Consumer<Diagnostic> report;
    private final Map<String, Object> values = new HashMap<>();

    /** The well-typed values not yet worked out, by index. */
    private final Map<Integer, Expr> pending = new TreeMap<>();

    private DeclaredValues(List<Variable> variables, Consumer<Diagnostic> report) {
        this.variables = variables;
        this.report = report;
    }

    /** Each variable's value as a {@link Long}, a {@link Double} or a {@link Boolean}; absent where it has an error. */
    public static Map<String, Object> of(List<Variable> variables) {
        return check(variables, new Declarations(variables), diagnostic -> {});
    }

    static Map<String, Object> check(List<Variable> variables, Declarations declarations, Consumer<Diagnostic> report) {
        DeclaredValues values = new DeclaredValues(variables, report);
        for (int i = 0; i < variables.size(); i++) {
            values.parse(i, declarations);
        }
        values.evaluateInOrder();
        values.reportCycles();
        return values.values;
    }

    private void parse(int index, Declarations declarations) {
        Variable variable = variables.get(index);
        FieldCheck check =
                FieldCheck.of(declarations, new Element.VariableRef(index), Field.VALUE, variable.value(), false);
        check.diagnostics().forEach(report);
        boolean bool = variable.type() == Type.BOOL;
        Expr zero = bool ? new Expr.BoolLiteral(false, Span.NONE) : new Expr.IntLiteral(0, Span.NONE);
        Expr expr = check.expr() == null ? zero : check.expr();
        if (check.type() != null && (check.type() == Type.BOOL) != bool) {
            refuse(
                    index,
                    Kind.TYPE,
                    expr,
                    bool
                            ? "a boolean's value is true or false"
                            : "a number is needed; for true or false, declare the type `bool`");
        } else if (!check.hasErrors() && variable.equals(declarations.get(variable.name()))) {
            pending.put(index, expr);
        }
    }

    private void evaluateInOrder() {
        Map<String, List<Integer>> users = new HashMap<>();
        int[] missing = new int[variables.size()];
        Deque<Integer> ready = new ArrayDeque<>();
        pending.forEach((index, expr) -> {
            for (Expr.Name name : expr.names()) {
                users.computeIfAbsent(name.name(), unused -> new ArrayList<>()).add(index);
                missing[index]++;
            }
            if (missing[index] == 0) {
                ready.add(index);
            }
        });
        while (!ready.isEmpty()) {
            int index = ready.remove();
            Expr expr = pending.remove(index);
            if (expr != null && evaluate(index, expr)) {
                for (int user : users.getOrDefault(variables.get(index).name(), List.of())) {
                    if (--missing[user] == 0) {
                        ready.add(user);
                    }
                }
            }
        }
    }

    private boolean evaluate(int index, Expr expr) {
        Variable variable = variables.get(index);
        try {
            Object value = new ConstantFolder(values).fold(expr);
            if (variable.type() == Type.INT && value instanceof Double real) {
                if (real != Math.rint(real)) {
                    refuse(index, Kind.TYPE, expr, "an integer cannot have the value " + real);
                    return false;
                }
                value = ConstantFolder.whole(real);
            } else if (variable.type() == Type.REAL) {
                value = ((Number) value).doubleValue();
            }
            values.put(variable.name(), value);
            return true;
        } catch (ArithmeticException undefined) {
            refuse(index, Kind.DECLARATION, expr, "the value is undefined: " + undefined.getMessage());
            return false;
        }
    }

    /** What is still pending waits for a value with an error, which has been reported, or for a cycle. */
    private void reportCycles() {
        Map<String, Integer> waiting = new HashMap<>();
        pending.keySet().forEach(index -> waiting.put(variables.get(index).name(), index));
        Set<Integer> seen = new HashSet<>();
        for (Integer first : pending.keySet()) {
            List<Integer> walk = new ArrayList<>();
            Integer at = first;
            while (at != null && seen.add(at)) {
                walk.add(at);
                at = expression(at).names().stream()
                        .filter(name -> waiting.containsKey(name.name()))
                        .findFirst()
                        .map(name -> waiting.get(name.name()))
                        .orElse(null);
            }
            if (at != null && walk.contains(at)) {
                List<Integer> cycle = walk.subList(walk.indexOf(at), walk.size());
                String names = cycle.stream()
                        .limit(NAMES_IN_A_CYCLE)
                        .map(index -> variables.get(index).name() + " → ")
                        .collect(Collectors.joining("", "", cycle.size() > NAMES_IN_A_CYCLE ? "… → " : ""));
                String message = "the value depends on itself, in a cycle: " + names
                        + variables.get(at).name();
                refuse(at, Kind.DECLARATION, expression(at), message);
            }
        }
    }

    private Expr expression(int index) {
        return Objects.requireNonNull(pending.get(index));
    }

    private void refuse(int index, Kind kind, Expr expr, String message) {
        Element element = new Element.VariableRef(index);
        report.accept(new Diagnostic(
                kind,
                element,
                Field.VALUE,
                expr.span(),
                message,
                variables.get(index).name(),
                List.of()));
    }
}
