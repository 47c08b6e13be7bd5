package org.hcif.core.coremodel;

import org.hcif.core.expr.Type;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A variable or a constant, under its full name.
 *
 * @param value its declared value, over constants
 * @param min the least value of an integer, if it has one
 * @param max the greatest value of an integer, if it has one
 */
public record CoreVariable(
        String name,
        Variable.Kind kind,
        Type type,
        CoreExpression value,
        @Nullable Long min,
        @Nullable Long max) {
    public boolean isConstant() {
        return kind == Variable.Kind.CONSTANT;
    }
}
