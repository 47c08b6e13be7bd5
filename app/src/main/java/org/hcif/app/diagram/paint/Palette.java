package org.hcif.app.diagram.paint;

/** A colour scheme for the diagram, with the weight of its lines. */
public enum Palette {
    LIGHT,
    DARK,
    PROJECTOR;

    /** The factor on every line's width. */
    public double weight() {
        return this == PROJECTOR ? 1.4 : 1;
    }
}
