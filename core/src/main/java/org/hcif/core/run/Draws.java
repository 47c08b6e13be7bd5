package org.hcif.core.run;

/** How the random policy turns its seed into choices. A saved run names its version, so that it replays in later releases. */
public enum Draws {
    /** The draws of release 0.1, which must never change. Only linear bounds are drawn from. */
    VERSION_1,
    /** Every value that has freedom is drawn. */
    VERSION_2;

    /** The version's number, from 1. */
    public int number() {
        return this == VERSION_1 ? 1 : 2;
    }
}
