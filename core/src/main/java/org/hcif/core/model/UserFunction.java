package org.hcif.core.model;

import java.util.List;

/** A function that a model defines. Its body may read the model's variables, and call other functions. */
public record UserFunction(String name, List<String> parameters, String body, Extras extras) {
    public UserFunction {
        parameters = List.copyOf(parameters);
    }
}
