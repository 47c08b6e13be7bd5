package org.hcif.core.coremodel;

import org.hcif.core.expr.Expr;
import org.hcif.core.expr.Exprs;
import org.hcif.core.expr.Printer;

/**
 * A well-typed expression in which each name is that of a {@link CoreVariable}. Two are equal if they have the same
 * canonical spelling, so spaces, brackets and other ways to type a symbol do not count.
 */
public final class CoreExpression {
    public static final CoreExpression TRUE = new CoreExpression(Exprs.TRUE);
    public static final CoreExpression FALSE = new CoreExpression(Exprs.FALSE);
    public static final CoreExpression ZERO = new CoreExpression(Exprs.integer(0));

    private final Expr tree;

    public CoreExpression(Expr tree) {
        this.tree = tree;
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
