package org.hcif.app.workbench;

/** A place in the window that features fill, for each mode. */
public enum PaneSlot {
    /** In the toolbar, after the mode switch. */
    TOOLS,
    /** A bar above the canvas. */
    ABOVE,
    /** Laid over the canvas, with its size and coordinates. */
    OVERLAY,
    LEFT,
    RIGHT
}
