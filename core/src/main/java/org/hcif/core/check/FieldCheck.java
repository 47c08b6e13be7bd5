package org.hcif.core.check;

import java.util.List;
import org.hcif.core.check.Diagnostic.Kind;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.LargeStack;
import org.hcif.core.expr.Parser;
import org.hcif.core.expr.Replacement;
import org.hcif.core.expr.SyntaxException;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Element;
import org.hcif.core.model.Field;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking one text.
 *
 * @param expr absent when the text is blank or does not parse
 * @param type absent when there is no expression, or a fault hides its type
 */
record FieldCheck(@Nullable Expr expr, @Nullable Type type, List<Diagnostic> diagnostics) {
    private static final FieldCheck BLANK = new FieldCheck(null, null, List.of());

    static FieldCheck of(
            Declarations declarations, Element element, @Nullable Field field, String text, boolean predicate) {
        if (text.isBlank()) {
            return BLANK;
        }
        Report report = new Report(element, field, text);
        Expr expr;
        try {
            expr = Parser.parse(text, declarations, name -> declarations.is(name, Variable.Kind.CONSTANT));
        } catch (SyntaxException fault) {
            Replacement[] readings = fault.readings().toArray(new Replacement[0]);
            Kind kind = readings.length > 1 ? Kind.AMBIGUOUS : Kind.SYNTAX;
            report.add(kind, fault.span(), "", String.valueOf(fault.getMessage()), readings);
            return new FieldCheck(null, null, report.diagnostics());
        }
        return LargeStack.walk(expr, () -> analyse(expr, declarations, field, predicate, report));
    }

    private static FieldCheck analyse(
            Expr expr, Declarations declarations, @Nullable Field field, boolean predicate, Report report) {
        TypeChecker types = new TypeChecker(declarations, report);
        Type type = types.typeOf(expr);
        if (predicate) {
            types.requireBoolean(expr, type, "");
        }
        new PlacementChecks(declarations, report).check(expr, field);
        return new FieldCheck(expr, type, report.diagnostics());
    }

    boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
