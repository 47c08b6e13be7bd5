package org.hcif.app.shell;

/** What the File menu can do. */
record FileCommands(Opening opening, Saving saving, Runnable quit) {}
