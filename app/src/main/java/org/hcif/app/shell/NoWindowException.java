package org.hcif.app.shell;

import java.util.Locale;

/** The window cannot open on this machine. The message is one line that says what to do. */
public final class NoWindowException extends Exception {
    private static final String OR_COMMANDS = " The commands in `hcif --help` need no window.";

    private NoWindowException(String message, Throwable cause) {
        super(message, cause);
    }

    static NoWindowException explaining(Throwable failure) {
        StringBuilder causes = new StringBuilder();
        Throwable deepest = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            causes.append(cause).append(' ');
            deepest = cause;
        }
        return new NoWindowException(
                advice(causes.toString().toLowerCase(Locale.ROOT), deepest) + OR_COMMANDS, failure);
    }

    private static String advice(String causes, Throwable deepest) {
        if (causes.contains("display")) {
            return "there is no display to open the window on. Start it from a desktop, or connect with `ssh -X`.";
        } else if (causes.contains("gtk") || causes.contains("pango") || causes.contains("libx")) {
            return "the window needs GTK 3. Install it (Debian, Ubuntu: sudo apt install libgtk-3-0 libxtst6; "
                    + "Fedora: sudo dnf install gtk3 libXtst).";
        } else if (causes.contains("no toolkit found")) {
            return "this jar was built for another system or processor. Build it on this machine with ./hcif.";
        }
        return "the window could not start ("
                + deepest.toString().lines().findFirst().orElse("") + ").";
    }
}
