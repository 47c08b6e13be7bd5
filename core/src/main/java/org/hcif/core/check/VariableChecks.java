package org.hcif.core.check;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hcif.core.check.Diagnostic.Kind;
import org.hcif.core.expr.Names;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Checks the declarations: names, kinds, ranges and use. */
final class VariableChecks {
    private VariableChecks() {}

    static void check(Model model, Declarations declarations, NameUsage usage, Consumer<Diagnostic> report) {
        Map<String, Object> values = DeclaredValues.check(model.variables(), declarations, report);
        model.variables().forEach(variable -> usage.mention(variable.value()));
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < model.variables().size(); i++) {
            Variable variable = model.variables().get(i);
            Element element = new Element.VariableRef(i);
            String name = variable.name();
            if (!Names.isValid(name)) {
                String rule = "a variable's name has letters, digits and `_`, starts with a letter, and is no keyword";
                report.accept(Diagnostic.of(Kind.BAD_NAME, element, Field.NAME, name, rule));
            } else if (!seen.add(name)) {
                report.accept(Diagnostic.of(Kind.BAD_NAME, element, Field.NAME, name, "the name is declared twice"));
            } else if (!usage.isUsed(name)) {
                report.accept(Diagnostic.of(Kind.UNUSED_VARIABLE, element, null, name, "`" + name + "` is never used"));
            }
            String fault = typeFault(variable);
            if (!fault.isEmpty()) {
                report.accept(Diagnostic.of(Kind.DECLARATION, element, null, name, fault));
            } else if (values.get(name) instanceof Long value && !inRange(variable, value) && counts(variable, usage)) {
                String given = variable.value().isBlank() ? "the default value 0" : "the value " + value;
                String message = given + " is outside the range " + range(variable);
                report.accept(Diagnostic.of(Kind.DECLARATION, element, Field.VALUE, name, message));
            }
        }
    }

    private static String typeFault(Variable variable) {
        if (variable.kind() == Variable.Kind.CONTINUOUS && variable.type() != Type.REAL) {
            return "a continuous variable must be real; declare it discrete, or change its type";
        } else if (variable.type() != Type.INT && (variable.min() != null || variable.max() != null)) {
            return "only an integer has `min` and `max`; bound a real with an invariant";
        } else if (variable.min() != null && variable.max() != null && variable.min() > variable.max()) {
            return "the range " + range(variable) + " is empty";
        }
        return "";
    }

    /** The default value does not count where an init predicate or an equation replaces it. */
    private static boolean counts(Variable variable, NameUsage usage) {
        return !variable.value().isBlank()
                || (variable.kind() != Variable.Kind.ALGEBRAIC && !usage.isInitialised(variable.name()));
    }

    private static boolean inRange(Variable variable, long value) {
        return (variable.min() == null || value >= variable.min())
                && (variable.max() == null || value <= variable.max());
    }

    private static String range(Variable variable) {
        return "[" + (variable.min() == null ? "−∞" : variable.min().toString()) + ", "
                + (variable.max() == null ? "∞" : variable.max().toString()) + "]";
    }
}
