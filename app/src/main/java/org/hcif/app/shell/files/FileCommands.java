package org.hcif.app.shell.files;

/** What the File menu can do. */
public record FileCommands(Opening opening, Saving saving, Runnable quit) {}
