package org.hcif.core.elaborate;

import java.util.List;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.model.Model;

/** A document has errors, and so no meaning. The message gives the first one with its place. */
public final class InvalidModelException extends RuntimeException {
    private final transient List<Diagnostic> diagnostics;

    InvalidModelException(Model document, List<Diagnostic> diagnostics) {
        super(diagnostics.get(0).place(document) + ": " + diagnostics.get(0).message(), null, false, false);
        this.diagnostics = diagnostics;
    }

    /** The errors, then the warnings. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasMoreErrors() {
        return diagnostics.size() > 1 && diagnostics.get(1).isError();
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
