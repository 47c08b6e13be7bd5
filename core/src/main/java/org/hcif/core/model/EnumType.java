package org.hcif.core.model;

import java.util.List;

/** A type with named values. The first is the default. */
public record EnumType(String name, List<String> values, Extras extras) {
    public EnumType {
        values = List.copyOf(values);
    }
}
