package org.hcif.app.shell.frame;

/** One answer that a question or a notice offers. */
public record Choice(String text, Runnable action) {}
