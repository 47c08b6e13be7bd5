package org.hcif.core.coremodel;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Printer;
import org.hcif.core.expr.Span;

/**
 * A well-typed expression in which each name is that of a {@link CoreVariable} or spells a {@link LocationTest}. Two are equal if they have the same
 * canonical spelling, so spaces, brackets and other ways to type a symbol do not count.
 */
public final class CoreExpression {
    public static final CoreExpression TRUE = new CoreExpression(Exprs.TRUE);
    public static final CoreExpression FALSE = new CoreExpression(Exprs.FALSE);
    public static final CoreExpression ZERO = new CoreExpression(Exprs.integer(0));

    private final Expr tree;

    private final List<CoreExpression> parts;

    public CoreExpression(Expr tree) {
        this(tree, List.of());
    }

    private CoreExpression(Expr tree, List<CoreExpression> parts) {
        this.tree = tree;
        this.parts = parts;
    }

    /** A predicate and others that were written elsewhere, or by nobody. */
    public static CoreExpression joined(CoreExpression own, List<CoreExpression> others) {
        if (others.isEmpty()) {
            return own;
        }
        List<CoreExpression> parts = new ArrayList<>(List.of(own));
        parts.addAll(others);
        List<Expr> trees = parts.stream()
                .map(CoreExpression::tree)
                .filter(part -> !Exprs.is(part, true))
                .toList();
        return new CoreExpression(trees.size() > 1 ? new Expr.And(trees, Span.NONE) : Exprs.and(trees), parts);
    }

    /** The predicates that it was {@link #joined} from, or itself. */
    public List<CoreExpression> parts() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    /** Its spans point into the text that the {@link SourceMap} gives. */
    public Expr tree() {
        return tree;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof CoreExpression that && toString().equals(that.toString()));
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return Printer.print(tree);
    }
}
