package org.hcif.app.shell.services;

import java.io.IOException;
import org.hcif.app.inspector.Remark;
import org.hcif.core.io.TextFiles;

/** Says in a sentence why work failed. */
public final class Failures {
    private Failures() {}

    public static String reason(Throwable error) {
        if (error instanceof OutOfMemoryError) {
            return "There is not enough memory.";
        }
        String message = error instanceof IOException failure ? TextFiles.describe(failure) : error.getMessage();
        String sentence = Remark.sentence(message == null || message.isBlank() ? error.toString() : message);
        return sentence.matches("(?s).*[.?!]") ? sentence : sentence + ".";
    }
}
