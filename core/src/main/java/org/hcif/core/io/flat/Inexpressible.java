package org.hcif.core.io.flat;

/** A predicate that an export cannot write. {@link FlatModel#at} adds the place. */
public final class Inexpressible extends RuntimeException {
    public Inexpressible(String message) {
        super(message, null, false, false);
    }
}
