package org.hcif.core.model;

import java.util.Locale;

/** A piece of text of an element. */
public enum Field {
    NAME,
    VALUE,
    INIT,
    TERM,
    TCP,
    INV,
    FROM,
    TO,
    GUARD,
    ACTION,
    RESET,
    SYNC,
    URGENT;

    /** The field's key in a model file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
