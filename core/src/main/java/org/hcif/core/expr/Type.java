package org.hcif.core.expr;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The type of a variable or an expression. */
public enum Type {
    REAL,
    INT,
    BOOL;

    /** The type that a file spells so, in any letter case; null if it is none of these. */
    public static @Nullable Type named(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "real" -> REAL;
            case "int", "integer" -> INT;
            case "bool", "boolean" -> BOOL;
            default -> null;
        };
    }
}
