package org.hcif.core.scope;

import java.util.List;
import java.util.Locale;
import org.hcif.core.diagnostic.Diagnostic;
import org.hcif.core.diagnostic.Report;
import org.hcif.core.expr.Replacement;
import org.hcif.core.expr.Span;

/** Stops the writing out of an expression. */
final class ScopeFault extends RuntimeException {
    private final Diagnostic.Kind kind;
    private String subject = "";
    private final transient Span span;
    private final transient List<Replacement> readings;

    ScopeFault(Diagnostic.Kind kind, Span span, String message, Replacement... readings) {
        super(message, null, false, false);
        this.kind = kind;
        this.span = span;
        this.readings = List.of(readings);
    }

    static ScopeFault limit(int limit, String what) {
        return new ScopeFault(
                Diagnostic.Kind.LIMIT,
                Span.NONE,
                String.format(
                        Locale.ROOT,
                        "written out, the model passes the limit of %,d %s; use smaller sizes or ranges",
                        limit,
                        what));
    }

    /** Names what is not declared, for the fixes that declare it. */
    ScopeFault about(String name) {
        subject = name;
        return this;
    }

    void addTo(Report report) {
        report.add(kind, span, subject, String.valueOf(getMessage()), readings.toArray(new Replacement[0]));
    }
}
