package org.hcif.app.document.edit;

import java.util.function.Predicate;
import org.hcif.core.expr.Names;
import org.hcif.core.expr.Token;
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

    /** Changes every use, and no other character. Of two declarations with one name, the uses belong to the first. */
    public static Model rename(Model model, int index, String name) {
        String old = model.variables().get(index).name();
        if (old.equals(name)) {
            return model;
        }
        refuseUnusable(model, name);
        if (Expressions.words(model, Token.Kind.BUILT_IN).contains(name)) {
            throw new EditRefusedException("The model uses the built-in " + name + ", which that name would hide.");
        }
        Predicate<String> declared = model.declared();
        Model renamed = model.variables().subList(0, index).stream()
                        .anyMatch(v -> v.name().equals(old))
                ? model
                : Expressions.map(model, text -> Names.rename(text, declared, old, name));
        Variable v = renamed.variables().get(index);
        return renamed.withVariables(Lists.with(renamed.variables(), index, v.withName(name)));
    }

    /** Its uses stay, and become unknown names. */
    public static Model remove(Model model, int index) {
        return model.withVariables(Lists.without(model.variables(), index));
    }

    private static void refuseUnusable(Model model, String name) {
        if (!Names.isValid(name)) {
            throw new EditRefusedException("A variable's name is made of letters, digits and _, starts with a letter,"
                    + " and is not a word of the language.");
        }
        if (model.declared().test(name)) {
            throw new EditRefusedException("There is already a variable named " + name + ".");
        }
    }
}
