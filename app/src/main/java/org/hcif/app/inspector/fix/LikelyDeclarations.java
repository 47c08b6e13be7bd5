package org.hcif.app.inspector.fix;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hcif.core.check.Declarations;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Names;
import org.hcif.core.expr.Operator;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.Relation;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Automaton;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Guesses the kind and type of unknown names from all that the model does with them. */
public final class LikelyDeclarations {
    /** What is done with one name. */
    private static final class Uses {
        boolean derivative;
        boolean written;
        boolean initialised;
        boolean defined;
        boolean truthValue;
        boolean wholeValues;
        boolean otherValues;
    }

    private final Declarations declared;
    private final Map<String, Uses> unknown = new LinkedHashMap<>();

    /** Covers the names that the diagnostics call unknown. */
    public LikelyDeclarations(Model model, List<Diagnostic> diagnostics) {
        declared = new Declarations(model.variables());
        diagnostics.stream()
                .filter(found -> found.kind() == Diagnostic.Kind.UNKNOWN_NAME && Names.isValid(found.subject()))
                .forEach(found -> unknown.putIfAbsent(found.subject(), new Uses()));
        if (unknown.isEmpty()) {
            return;
        }
        read(Field.INIT, model.init());
        for (Automaton automaton : model.automata().values()) {
            automaton.locations().forEach(location -> {
                read(Field.INIT, location.init());
                read(Field.TERM, location.term());
                read(Field.TCP, location.tcp());
                read(Field.INV, location.inv());
            });
            automaton.edges().forEach(edge -> {
                read(Field.GUARD, edge.guard());
                read(Field.RESET, edge.reset());
            });
        }
    }

    /** Takes one more predicate into account, such as one that is being typed and is not in the model yet. */
    public void read(Field field, String text) {
        if (text.isBlank() || field == Field.VALUE || field == Field.ACTION) {
            return;
        }
        Expr predicate;
        try {
            predicate = Parser.parse(text, declared);
        } catch (SyntaxException e) {
            // A predicate that does not parse has its own diagnostic, and gives no hints.
            return;
        }
        asPredicate(predicate);
        for (Expr node : predicate.nodes()) {
            if (node instanceof Expr.Name name) {
                uses(name).derivative |= name.derivative();
                uses(name).written |= name.step();
            } else if (node instanceof Expr.Assignment assignment) {
                takes(assignment.target(), assignment.value());
            } else if (node instanceof Expr.Comparison comparison && isEquation(comparison)) {
                equation(
                        field,
                        comparison.children().get(0),
                        comparison.children().get(1));
            }
        }
    }

    /** The guess for each unknown name, in the order of the diagnostics. */
    public Map<String, Variable> guesses() {
        Map<String, Variable> guesses = new LinkedHashMap<>();
        unknown.forEach((name, uses) -> guesses.put(name, guess(name, uses)));
        // A `t` that is only read means `time`. As a constant it would be 0, and the model would run wrongly.
        guesses.values().removeIf(guess -> guess.name().equals("t") && guess.kind() == Variable.Kind.CONSTANT);
        return guesses;
    }

    private static Variable guess(String name, Uses uses) {
        Type type = uses.truthValue ? Type.BOOL : Type.REAL;
        if (uses.derivative) {
            return Variable.of(name, Variable.Kind.CONTINUOUS, Type.REAL, "");
        } else if (uses.written) {
            boolean whole = !uses.truthValue && uses.wholeValues && !uses.otherValues;
            return Variable.of(name, Variable.Kind.DISCRETE, whole ? Type.INT : type, "");
        } else if (uses.defined) {
            return Variable.of(name, Variable.Kind.ALGEBRAIC, type, "");
        } else if (uses.initialised) {
            // Continuous is the safest guess, as it allows both a flow and a reset later.
            return Variable.of(name, uses.truthValue ? Variable.Kind.DISCRETE : Variable.Kind.CONTINUOUS, type, "");
        }
        return Variable.of(name, Variable.Kind.CONSTANT, type, "");
    }

    private void equation(Field field, Expr left, Expr right) {
        if (left instanceof Expr.Name name && !name.derivative()) {
            uses(name).truthValue |= isTruthValue(right);
            uses(name).initialised |= field == Field.INIT;
            uses(name).defined |= field == Field.TCP || field == Field.INV;
            if (name.step() || field == Field.INIT) {
                takes(name, right);
            }
        }
    }

    private void takes(Expr.Name name, Expr value) {
        Uses uses = uses(name);
        boolean whole = value.nodes().stream().allMatch(node -> keepsWhole(node, name.name()));
        uses.truthValue |= isTruthValue(value);
        uses.wholeValues |= whole;
        uses.otherValues |= !whole;
    }

    private void asPredicate(Expr expr) {
        if (expr instanceof Expr.Name name) {
            uses(name).truthValue = true;
        } else if (isLogic(expr)) {
            expr.children().forEach(this::asPredicate);
        } else {
            expr.nodes().stream()
                    .filter(Expr.Conditional.class::isInstance)
                    .map(conditional -> conditional.children().get(0))
                    .flatMap(condition ->
                            isLogic(condition) ? condition.children().stream() : List.of(condition).stream())
                    .filter(Expr.Name.class::isInstance)
                    .forEach(this::asPredicate);
        }
    }

    private boolean keepsWhole(Expr node, String self) {
        if (node instanceof Expr.Name name) {
            return name.name().equals(self) || hasType(name, Type.INT);
        }
        return node instanceof Expr.IntLiteral
                || node instanceof Expr.Negation
                || (node instanceof Expr.Arithmetic sum && !sum.operators().contains(Operator.DIVIDE));
    }

    private boolean isTruthValue(Expr expr) {
        return isLogic(expr)
                || expr instanceof Expr.BoolLiteral
                || expr instanceof Expr.Comparison
                || (expr instanceof Expr.Name name && hasType(name, Type.BOOL));
    }

    private boolean hasType(Expr.Name name, Type type) {
        Variable variable = declared.get(name.name());
        return variable != null && variable.type() == type;
    }

    private static boolean isLogic(Expr expr) {
        return expr instanceof Expr.And
                || expr instanceof Expr.Or
                || expr instanceof Expr.Not
                || expr instanceof Expr.Implies;
    }

    private static boolean isEquation(Expr.Comparison comparison) {
        return comparison.relations().equals(List.of(Relation.EQUAL));
    }

    /** For a name that is not unknown, this is a dummy whose notes are ignored. */
    private Uses uses(Expr.Name name) {
        return unknown.getOrDefault(name.name(), new Uses());
    }
}
