package org.hcif.app.document.edit;

import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Edits of declarations. */
public final class Variables {
    private Variables() {}

    public static Model declare(Model model, Variable variable) {
        refuseUnusable(model, variable.name());
        return model.withVariables(Lists.plus(model.variables(), variable));
    }

    /** Replaces a declaration. A new name replaces the old one in every use. */
    public static Model change(Model model, int index, Variable variable) {
        Model renamed = rename(model, index, variable.name());
        return renamed.withVariables(Lists.with(renamed.variables(), index, variable));
    }

    public static Model rename(Model model, int index, String name) {
        Variable old = model.variables().get(index);
        if (old.name().equals(name)) {
            return model;
        }
        refuseUnusable(model, name);
        return model.withVariables(Lists.with(model.variables(), index, named(old, name)));
    }

    /** Its uses stay, and become unknown names. */
    public static Model remove(Model model, int index) {
        return model.withVariables(Lists.without(model.variables(), index));
    }

    static Variable named(Variable v, String name) {
        return new Variable(name, v.kind(), v.type(), v.value(), v.min(), v.max(), v.extras());
    }

    private static void refuseUnusable(Model model, String name) {
        Names.refuseBlank(name, "A variable");
        if (model.variables().stream().anyMatch(variable -> variable.name().equals(name))) {
            throw new EditRefusedException("There is already a variable named " + name + ".");
        }
    }
}
