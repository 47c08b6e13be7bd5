package org.hcif.core.smt;

import java.util.Map;

/**
 * An expression that may have no value, as after a division by zero.
 *
 * @param value means nothing where {@code defined} is false
 */
public record PartialTerm(SmtTerm value, SmtTerm defined) {
    public static PartialTerm total(SmtTerm value) {
        return new PartialTerm(value, Logic.TRUE);
    }

    /** For a predicate: that it has a value, and is true. */
    public SmtTerm holds() {
        return Logic.and(defined, value);
    }

    public PartialTerm substitute(Map<SmtTerm, SmtTerm> replacements) {
        return new PartialTerm(value.substitute(replacements), defined.substitute(replacements));
    }
}
