package org.hcif.core.io;

import java.util.Locale;
import org.hcif.core.check.Checker;
import org.hcif.core.check.Diagnostic;
import org.hcif.core.model.Model;

/** A file that gives no model. The message names the cause, after the line and column if it has a place. */
public final class ModelFileException extends Exception {
    public enum Reason {
        /** Missing, malformed, of another format or of an unknown version. */
        UNREADABLE,
        /** Well-formed, with a part that no model can hold. */
        REFUSED,
        /** Past one of the {@link Limits}. */
        LIMIT
    }

    private final Reason reason;

    public ModelFileException(Reason reason, String message) {
        this(reason, message, 0, 0);
    }

    /** Lines and columns count from 1; 0 is unknown. */
    public ModelFileException(Reason reason, String message, int line, int column) {
        super(line <= 0 ? message : "line " + line + (column <= 0 ? "" : ", column " + column) + ": " + message);
        this.reason = reason;
    }

    /** Such as "the file passes the limit of 50,000 locations". */
    public static ModelFileException pastLimit(int limit, String unit, int line, int column) {
        String message = String.format(Locale.ROOT, "the file passes the limit of %,d %s", limit, unit);
        return new ModelFileException(Reason.LIMIT, message, line, column);
    }

    /** Refuses a model with errors, by the first one. */
    public static void refuseErrors(Model model) throws ModelFileException {
        for (Diagnostic diagnostic : Checker.check(model)) {
            if (diagnostic.isError()) {
                throw new ModelFileException(Reason.REFUSED, diagnostic.place(model) + ": " + diagnostic.message());
            }
        }
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    public Reason reason() {
        return reason;
    }
}
