package org.hcif.core.model;

import java.util.List;

/**
 * A whole document.
 *
 * @param init conjoined with the init predicates at the start of a run
 * @param urgent the actions that stop time while they are enabled
 */
public record Model(
        String name,
        String description,
        List<Variable> variables,
        String init,
        List<String> urgent,
        Composition root,
        Extras extras) {
    public Model {
        variables = List.copyOf(variables);
        urgent = List.copyOf(urgent);
    }

    public static Model of(String name, List<Variable> variables, Composition root) {
        return new Model(name, "", variables, "", List.of(), root, Extras.NONE);
    }

    public Model withRoot(Composition newRoot) {
        return new Model(name, description, variables, init, urgent, newRoot, extras);
    }

    public Model withVariables(List<Variable> newVariables) {
        return new Model(name, description, newVariables, init, urgent, root, extras);
    }

    public Model withExtras(Extras newExtras) {
        return new Model(name, description, variables, init, urgent, root, newExtras);
    }
}
