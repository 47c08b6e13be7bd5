package org.hcif.core.io;

import org.hcif.core.model.Sizes;

/** The sizes past which a file is refused. Within them, a model is read and checked in a heap of 256 MB. */
public final class Limits {
    public static final int FILE_BYTES = 64 << 20;

    public static final int LOCATIONS = Sizes.LOCATIONS;

    /** Automata and parallels inside one another. */
    public static final int LEVELS = Sizes.LEVELS;

    /** JSON values, or XML elements and attributes. */
    public static final int VALUES = 1_200_000;

    /** Keys that the format does not have. Each is kept, at a greater cost than a value. */
    public static final int UNKNOWN_KEYS = 100_000;

    /** The characters of one name or predicate. */
    public static final int TEXT = 1_000_000;

    /** The characters of all names and predicates together. */
    public static final int ALL_TEXT = 20_000_000;

    private Limits() {}
}
