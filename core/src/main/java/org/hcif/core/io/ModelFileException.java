package org.hcif.core.io;

import java.util.Locale;
import org.hcif.core.elaborate.Elaboration;
import org.hcif.core.elaborate.InvalidModelException;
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

    /** The core model of a document that was read or is to be exported, which is refused if it has errors. */
    public static Elaboration elaborate(Model model) throws ModelFileException {
        try {
            return Elaboration.of(model);
        } catch (InvalidModelException invalid) {
            throw new ModelFileException(Reason.REFUSED, invalid.getMessage());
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
