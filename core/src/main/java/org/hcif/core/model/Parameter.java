package org.hcif.core.model;

/**
 * A parameter of a template.
 *
 * @param type int, real, bool or an enumeration; blank for any
 */
public record Parameter(String name, Kind kind, String type, Extras extras) {
    /** What it takes: an expression over constants, a variable by reference, or an action or channel. */
    public enum Kind {
        CONSTANT,
        VARIABLE,
        ACTION
    }
}
