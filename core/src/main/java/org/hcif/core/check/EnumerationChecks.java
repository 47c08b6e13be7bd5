package org.hcif.core.check;

import java.util.List;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.diagnostic.Report;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Quotes;
import org.hcif.core.expr.Span;
import org.hcif.core.model.Variable;

/** Keeps enumerations apart from numbers and from one another, although their values are integers in a core model. */
final class EnumerationChecks {
    private final Declarations declarations;

    EnumerationChecks(Declarations declarations) {
        this.declarations = declarations;
    }

    /** The name of an expression's enumeration; empty if it has another type. */
    String typeOf(Expr expr) {
        Expr value = expr;
        while (value instanceof Expr.Conditional conditional) {
            value = Exprs.isOutOfRange(conditional.then()) ? conditional.otherwise() : conditional.then();
        }
        Variable variable = value instanceof Expr.Name name ? declarations.get(name.name()) : null;
        return variable == null ? "" : variable.enumeration();
    }

    /** A node without a span was made to compare an index, and may mix them. */
    void check(Expr expr, Report report) {
        for (Expr node : expr.nodes()) {
            boolean compares = node instanceof Expr.Comparison
                    || node instanceof Expr.Assignment
                    || node instanceof Expr.Conditional;
            List<String> types = node.children().stream()
                    .skip(node instanceof Expr.Conditional ? 1 : 0)
                    .filter(operand -> !Exprs.isOutOfRange(operand))
                    .map(this::typeOf)
                    .distinct()
                    .toList();
            String first =
                    types.stream().filter(type -> !type.isEmpty()).findFirst().orElse("");
            if (!first.isEmpty()
                    && (!compares || types.size() > 1)
                    && !node.span().equals(Span.NONE)) {
                String values = Quotes.shortened(
                        String.join(", ", declarations.block().namespace().labels(first)), 60);
                report.add(
                        Diagnostic.Kind.TYPE,
                        node.span(),
                        "",
                        report.quote(node.span()) + (compares ? " mixes" : " calculates with") + " a value of `" + first
                                + "`" + (compares ? " with another type" : "") + "; its values are " + values);
            }
        }
    }
}
