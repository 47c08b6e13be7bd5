package org.hcif.core.io;

import java.util.List;

/**
 * The result of an import or an export.
 *
 * @param warnings each choice that was made for the user, and each change of meaning, by name
 */
public record Converted<T>(T result, List<String> warnings) {
    public Converted {
        warnings = List.copyOf(warnings);
    }
}
