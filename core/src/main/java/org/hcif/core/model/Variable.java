package org.hcif.core.model;

import org.hcif.core.expr.Type;
import org.jspecify.annotations.Nullable;

/**
 * A declaration.
 *
 * @param value an expression over constants; blank for 0 or false
 * @param min the least value of an integer, if it has one
 * @param max the greatest value of an integer, if it has one
 */
public record Variable(
        String name,
        Kind kind,
        Type type,
        String value,
        @Nullable Long min,
        @Nullable Long max,
        Extras extras) {
    /** How a variable behaves during a delay. */
    public enum Kind {
        CONSTANT,
        DISCRETE,
        CONTINUOUS,
        ALGEBRAIC
    }

    public static Variable of(String name, Kind kind, Type type, String value) {
        return new Variable(name, kind, type, value, null, null, Extras.NONE);
    }

    public Variable withName(String newName) {
        return new Variable(newName, kind, type, value, min, max, extras);
    }

    public Variable withKind(Kind newKind) {
        return new Variable(name, newKind, type, value, min, max, extras);
    }

    public Variable withType(Type newType) {
        return new Variable(name, kind, newType, value, min, max, extras);
    }

    public Variable withRange(@Nullable Long newMin, @Nullable Long newMax) {
        return new Variable(name, kind, type, value, newMin, newMax, extras);
    }

    public Variable withValue(String newValue) {
        return new Variable(name, kind, type, newValue, min, max, extras);
    }
}
