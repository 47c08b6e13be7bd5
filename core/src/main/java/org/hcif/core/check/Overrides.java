package org.hcif.core.check;

import java.util.ArrayList;
import java.util.List;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Replaces declared values for one run. */
public final class Overrides {
    private Overrides() {}

    /**
     * The model with another declared value, which has yet to be checked.
     *
     * @throws IllegalArgumentException if there is no such variable, with the nearest name as a hint
     */
    public static Model apply(Model model, String name, String value) {
        List<Variable> variables = new ArrayList<>(model.variables());
        List<String> names = variables.stream().map(Variable::name).toList();
        int index = names.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("the model has no variable " + name + Nearest.hint(name, names));
        }
        variables.set(index, variables.get(index).withValue(value));
        return model.withVariables(variables);
    }
}
