package org.hcif.core.analysis.compare;

import java.util.List;
import org.hcif.core.semantics.Configuration;
import org.hcif.core.semantics.Move;
import org.hcif.core.term.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * A step of one model, and every step by which the other can follow it: the same action to the same valuation. The two
 * trees before it are bisimilar only if those after some reply are.
 *
 * @param before the valuation in which it is taken; null for the start of a run, from the declared values
 */
record Challenge(boolean byFirst, @Nullable Valuation before, Step step, List<Reply> replies) {
    record Reply(Move move, Configuration target) {}

    Pair after(Reply reply) {
        Configuration own = step.after().configuration();
        return byFirst ? new Pair(own, reply.target()) : new Pair(reply.target(), own);
    }
}
