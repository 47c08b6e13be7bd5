package org.hcif.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hcif.core.diagnostic.Nearest;
import org.hcif.core.expr.Lexer;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Replaces declared values for one run. */
public final class Overrides {
    private static final int MOST_NAMED = 12;

    private Overrides() {}

    /** The variable that a name spells as in an expression, where {@code Delta} also does for Δ; else the name itself. */
    public static String resolve(Model model, String name) {
        Predicate<String> declared = model.declared();
        return Stream.of(name, "\\" + name)
                .map(spelling -> Lexer.tokens(spelling, declared))
                .filter(tokens ->
                        tokens.size() == 1 && declared.test(tokens.get(0).text()))
                .map(tokens -> tokens.get(0).text())
                .findFirst()
                .orElse(name);
    }

    /**
     * The model with another declared value, which has yet to be checked.
     *
     * @throws IllegalArgumentException if there is no such variable, with the nearest name as a hint
     */
    public static Model apply(Model model, String name, String value) {
        List<Variable> variables = new ArrayList<>(model.variables());
        List<String> names = variables.stream().map(Variable::name).toList();
        int index = names.indexOf(resolve(model, name));
        if (index < 0) {
            String hint = Nearest.hint(name, names);
            boolean list = hint.isEmpty() && !names.isEmpty() && names.size() <= MOST_NAMED;
            throw new IllegalArgumentException(
                    "the model has no variable " + name + (list ? "; it has " + String.join(", ", names) : hint));
        }
        variables.set(index, variables.get(index).withValue(value));
        return model.withVariables(variables);
    }
}
