package org.hcif.app.workbench;

/** What the user is doing with a document. */
public enum Mode {
    EDIT,
    RUN
}
