package org.hcif.core.semantics;

import java.util.List;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;

/**
 * A compiled predicate.
 *
 * @param written the variables whose step variable occurs in the text, even where it has no effect
 */
public record Formula(Term term, Origin origin, List<Slot> written) {
    public boolean isTrue() {
        return term.is(1);
    }

    public boolean isFalse() {
        return term.is(0);
    }
}
