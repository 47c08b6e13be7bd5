package org.hcif.core.analysis.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hcif.core.check.Declarations;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.Span;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Writes the predicates of a flat automaton: conjunctions of the original texts, without trivial or repeated parts. */
final class Clauses {
    private static final String FALSE = "false";

    /** A conjunct as it stands alone, and as it stands beside others. */
    private record Clause(String alone, String operand) {}

    private final Declarations declarations;
    private final Map<String, List<Clause>> plain = new HashMap<>();
    private final Map<String, List<Clause>> stepped = new HashMap<>();
    private final Map<List<Clause>, String> joined = new HashMap<>();

    Clauses(Model model) {
        declarations = new Declarations(model.variables());
    }

    /** The conjunction of predicates; blank if it is plainly true. */
    String and(List<String> texts) {
        return reset(texts, List.of());
    }

    /** r ∧ init⁺ in the paper. It writes exactly the variables that its parts write. */
    String reset(List<String> resets, List<String> inits) {
        Set<Clause> clauses = new LinkedHashSet<>();
        resets.forEach(text -> clauses.addAll(plain.computeIfAbsent(text, key -> clauses(conjuncts(key)))));
        inits.forEach(text -> clauses.addAll(stepped.computeIfAbsent(text, key -> clauses(plus(key)))));
        return joined.computeIfAbsent(
                List.copyOf(clauses),
                all -> all.size() == 1
                        ? all.get(0).alone()
                        : all.stream().map(Clause::operand).collect(Collectors.joining(" and ")));
    }

    /** The conjunction as the predicate of an init or termination arrow, where a blank is false. */
    String arrow(List<String> texts) {
        if (texts.stream().anyMatch(this::isPlainlyFalse)) {
            return "";
        }
        String text = and(texts);
        return text.isEmpty() ? "true" : text;
    }

    /** Whether {@code false} is one of its conjuncts. */
    boolean isPlainlyFalse(String text) {
        return plain.computeIfAbsent(text, key -> clauses(conjuncts(key))).contains(new Clause(FALSE, FALSE));
    }

    Stream<String> constantsIn(String text) {
        return conjuncts(text).stream()
                .flatMap(conjunct -> conjunct.names().stream())
                .map(Expr.Name::name)
                .filter(name -> declarations.is(name, Variable.Kind.CONSTANT));
    }

    private List<Expr> conjuncts(String text) {
        try {
            return text.isBlank() ? List.of() : Parser.parse(text, declarations).conjuncts();
        } catch (SyntaxException unchecked) {
            throw new IllegalArgumentException("the text has not passed the checker: " + text, unchecked);
        }
    }

    /** init⁺. Rewriting folds {@code true or x = 1} to {@code true}, which must go on writing x. */
    private List<Expr> plus(String init) {
        List<Expr> conjuncts = new ArrayList<>();
        Set<String> lost = new LinkedHashSet<>();
        for (Expr conjunct : conjuncts(init)) {
            conjuncts.addAll(Exprs.substitute(conjunct, this::stepVariable).conjuncts());
            written(conjunct).forEach(lost::add);
        }
        conjuncts.stream().flatMap(this::written).forEach(lost::remove);
        for (String name : lost) {
            Expr next = stepVariable(Exprs.name(name));
            conjuncts.add(Exprs.compare(next, Relation.EQUAL, next));
        }
        return conjuncts;
    }

    private Stream<String> written(Expr init) {
        return init.names().stream()
                .filter(name -> !name.derivative() && declarations.isWritable(name.name()))
                .map(Expr.Name::name);
    }

    private Expr stepVariable(Expr.Name name) {
        return declarations.is(name.name(), Variable.Kind.CONSTANT)
                ? name
                : new Expr.Name(name.name(), name.derivative(), true, Span.NONE);
    }

    private static List<Clause> clauses(List<Expr> conjuncts) {
        return conjuncts.stream()
                .filter(conjunct -> !Exprs.is(conjunct, true))
                .map(Clauses::clause)
                .toList();
    }

    /** An assignment becomes an equation, as in the paper: that also leaves no doubt where its value ends. */
    private static Clause clause(Expr conjunct) {
        String text = Printer.print(
                conjunct instanceof Expr.Assignment assignment
                        ? Exprs.compare(assignment.target(), Relation.EQUAL, assignment.value())
                        : conjunct);
        boolean loose =
                conjunct instanceof Expr.Or || conjunct instanceof Expr.Implies || conjunct instanceof Expr.Conditional;
        return new Clause(text, loose ? "(" + text + ")" : text);
    }
}
