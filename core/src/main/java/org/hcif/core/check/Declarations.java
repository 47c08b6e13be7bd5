package org.hcif.core.check;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.hcif.core.expr.Expr;
import org.hcif.core.expr.LargeStack;
import org.hcif.core.expr.Type;
import org.hcif.core.model.Variable;
import org.jspecify.annotations.Nullable;

/** A model's variables by name. As a predicate it tells the parser which names are declared. */
public final class Declarations implements Predicate<String> {
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    /** Of two variables with one name, the first counts. */
    public Declarations(List<Variable> variables) {
        variables.forEach(variable -> this.variables.putIfAbsent(variable.name(), variable));
    }

    @Override
    public boolean test(String name) {
        return variables.containsKey(name);
    }

    public @Nullable Variable get(String name) {
        return variables.get(name);
    }

    public boolean is(String name, Variable.Kind kind) {
        Variable variable = variables.get(name);
        return variable != null && variable.kind() == kind;
    }

    /** Whether a jump can give this variable a new value. */
    public boolean isWritable(String name) {
        return is(name, Variable.Kind.DISCRETE) || is(name, Variable.Kind.CONTINUOUS);
    }

    /** The type of an expression without errors. */
    public Type typeOf(Expr expr) {
        return LargeStack.walk(
                expr,
                () -> Objects.requireNonNullElse(new TypeChecker(this, Report.discarding()).typeOf(expr), Type.REAL));
    }

    Collection<String> names() {
        return variables.keySet();
    }
}
