package org.hcif.app.workbench;

/** A place in the menus that features fill. */
public enum MenuSlot {
    EXPORT,
    EDIT,
    INSERT,
    ARRANGE,
    VIEW,
    RUN,
    ANALYSE,
    HELP
}
