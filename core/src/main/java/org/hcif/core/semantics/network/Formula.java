package org.hcif.core.semantics.network;

import java.util.List;
import org.hcif.core.coremodel.CoreExpression;
import org.hcif.core.term.Origin;
import org.hcif.core.term.Slot;
import org.hcif.core.term.Term;

/**
 * A compiled predicate.
 *
 * @param written the variables whose step variable occurs in the text, even where it has no effect
 * @param expression what it was compiled from
 */
public record Formula(Term term, Origin origin, List<Slot> written, CoreExpression expression) {
    public boolean isTrue() {
        return term.is(1);
    }

    public boolean isFalse() {
        return term.is(0);
    }
}
