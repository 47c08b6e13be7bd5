package org.hcif.core.model;

import java.util.List;

/** A composition with parameters, of which each {@link Instance} is a copy. */
public record Template(String name, List<Parameter> parameters, Locals locals, Composition body, Extras extras) {
    public Template {
        parameters = List.copyOf(parameters);
    }

    public Template withName(String newName) {
        return new Template(newName, parameters, locals, body, extras);
    }

    public Template withParameters(List<Parameter> newParameters) {
        return new Template(name, newParameters, locals, body, extras);
    }

    public Template withLocals(Locals newLocals) {
        return new Template(name, parameters, newLocals, body, extras);
    }

    public Template withBody(Composition newBody) {
        return new Template(name, parameters, locals, newBody, extras);
    }
}
