package org.hcif.app.cli;

/** The exit statuses of every command. */
final class ExitCode {
    static final int DONE = 0;

    /** The model has errors or passes a limit, or the command found what it looks for to be wrong. */
    static final int FAILED = 1;

    /** Wrong usage, or a file that cannot be read or written. */
    static final int UNUSABLE = 2;

    /** A fault in this program, which says nothing about the model. */
    static final int INTERNAL = 3;

    private ExitCode() {}
}
