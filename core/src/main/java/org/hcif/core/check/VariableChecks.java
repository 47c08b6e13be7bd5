package org.hcif.core.check;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.diagnostic.Diagnostic.Kind;
import org.hcif.core.diagnostic.Report;
import org.hcif.core.expr.Span;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Field;
import org.hcif.core.model.Variable;
import org.hcif.core.scope.Namespace;
import org.hcif.core.scope.Scalar;
import org.jspecify.annotations.Nullable;

/** Checks the variables: kinds, ranges, values and use. */
final class VariableChecks {
    private VariableChecks() {}

    static void check(Namespace namespace, NameUsage usage, DiagnosticList found) {
        List<Scalar> scalars = namespace.scalars();
        Map<String, Object> values = DeclaredValues.check(
                scalars, (scalar, fault) -> found.add(fault, scalar.block().instance()));
        for (Scalar scalar : scalars) {
            Consumer<Diagnostic> report =
                    fault -> found.add(fault, scalar.block().instance());
            range(scalar, values.get(scalar.name()), usage, report);
            if (scalar.item().equals(Span.NONE)) {
                usage.mention(scalar.variable().value());
            }
        }
        for (Scalar scalar : scalars) {
            String name = scalar.declared().name();
            if (!scalar.isEnumerator() && !namespace.isUsed(scalar.declared()) && !usage.isUsed(name)) {
                found.add(Diagnostic.of(
                        Kind.UNUSED_VARIABLE, scalar.element(), null, name, "`" + name + "` is never used"));
            }
        }
    }

    private static void range(Scalar scalar, @Nullable Object value, NameUsage usage, Consumer<Diagnostic> report) {
        Variable variable = scalar.variable();
        String name = scalar.declared().name();
        Long min = bound(scalar, Field.MIN, variable.min(), report);
        Long max = bound(scalar, Field.MAX, variable.max(), report);
        String range = "[" + Objects.toString(min, "−∞") + ", " + Objects.toString(max, "∞") + "]";
        String fault = typeFault(scalar);
        if (!fault.isEmpty() || (min != null && max != null && min > max)) {
            report.accept(Diagnostic.of(
                    Kind.DECLARATION,
                    scalar.element(),
                    null,
                    name,
                    fault.isEmpty() ? "the range " + range + " is empty" : fault));
        } else if (value instanceof Long whole
                && ((min != null && whole < min) || (max != null && whole > max))
                && counts(variable, usage)) {
            String given = variable.value().isBlank() ? "the default value 0" : "the value " + whole;
            report.accept(Diagnostic.of(
                    Kind.DECLARATION, scalar.element(), Field.VALUE, name, given + " is outside the range " + range));
        }
    }

    private static @Nullable Long bound(Scalar scalar, Field field, String text, Consumer<Diagnostic> faults) {
        Report report = new Report(scalar.element(), field, text);
        Long bound = scalar.block().namespace().bound(scalar, field, report);
        report.diagnostics().forEach(faults);
        return bound;
    }

    private static String typeFault(Scalar scalar) {
        Variable variable = scalar.variable();
        if (variable.kind() == Variable.Kind.CONTINUOUS && variable.type() != Type.REAL) {
            return (scalar.isClock() ? "a clock" : "a continuous variable")
                    + " must be real; declare it discrete, or change its type";
        }
        boolean bounded = !variable.min().isBlank() || !variable.max().isBlank();
        return bounded
                        && (variable.type() != Type.INT
                                || !variable.enumeration().isEmpty())
                ? "only an integer has `min` and `max`; bound a real with an invariant"
                : "";
    }

    /** The default value does not count where an init predicate or an equation replaces it. */
    private static boolean counts(Variable variable, NameUsage usage) {
        return !variable.value().isBlank()
                || (variable.kind() != Variable.Kind.ALGEBRAIC && !usage.isInitialised(variable.name()));
    }
}
