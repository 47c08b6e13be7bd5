package org.hcif.app.document.edit;

import org.hcif.core.model.Element.VariableRef;
import org.hcif.core.model.Model;
import org.hcif.core.model.Variable;

/** Edits of declarations. */
public final class Variables {
    private Variables() {}

    public static Model declare(Model model, Variable variable) {
        Scopes.refuseUnusable(model, null, Referent.Sort.VALUE, variable.name());
        return model.withVariables(Lists.plus(model.variables(), variable));
    }

    /** Replaces a declaration. A new name replaces the old one in every use. */
    public static Model change(Model model, int index, Variable variable) {
        Model renamed = rename(model, index, variable.name());
        return renamed.withVariables(Lists.with(renamed.variables(), index, variable));
    }

    /** Changes every use, and no other character. Of two declarations with one name, the uses belong to the first. */
    public static Model rename(Model model, int index, String name) {
        return Scopes.rename(model, new VariableRef(index), name);
    }

    /** Its uses stay, and become unknown names. */
    public static Model remove(Model model, int index) {
        return model.withVariables(Lists.without(model.variables(), index));
    }
}
