package org.hcif.app.cli;

import org.hcif.core.io.ModelFileException;

/** Ends a command with a message on standard error and an {@link ExitCode}. */
final class CommandFailure extends Exception {
    private final int exitCode;

    CommandFailure(int exitCode, String message) {
        super(message, null, false, false);
        this.exitCode = exitCode;
    }

    static CommandFailure of(String file, ModelFileException fault) {
        boolean unreadable = fault.reason() == ModelFileException.Reason.UNREADABLE;
        return new CommandFailure(
                unreadable ? ExitCode.UNUSABLE : ExitCode.FAILED, file + ": error: " + fault.getMessage());
    }

    int exitCode() {
        return exitCode;
    }
}
