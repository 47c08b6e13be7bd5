package org.hcif.core.scope;

import org.hcif.core.expr.Span;
import org.hcif.core.model.Element;
import org.hcif.core.model.Variable;

/**
 * A variable or a constant in one copy of its block, an element of an array, or a value of an enumeration.
 *
 * @param variable its declaration under its full name, without a size and with its own value; a clock is continuous
 * @param declared its declaration as it was written
 * @param item where its value stands in the declared list; {@link Span#NONE} if there is no list
 */
public record Scalar(Variable variable, Variable declared, Element element, Block block, Span item) {
    public String name() {
        return variable.name();
    }

    public boolean isClock() {
        return declared.kind() == Variable.Kind.CLOCK;
    }

    public boolean isConstant() {
        return variable.kind() == Variable.Kind.CONSTANT;
    }

    public boolean isEnumerator() {
        return element instanceof Element.DeclarationRef ref && ref.kind() == Element.DeclarationRef.Kind.TYPE;
    }
}
