package org.hcif.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The keys of a file's object that have no field in the model, in file order, so that they survive a save.
 *
 * @param json each key's value as JSON text
 */
public record Extras(Map<String, String> json) {
    public static final Extras NONE = new Extras(Map.of());

    public Extras {
        json = Collections.unmodifiableMap(new LinkedHashMap<>(json));
    }
}
