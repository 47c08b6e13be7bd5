package org.hcif.core.analysis.compare;

import org.hcif.core.term.Valuation;

/** What a way of comparing has found out, as far as a witness needs it. */
interface Evidence {
    /** The level of a pair that is not known to differ. */
    int ALIKE = Integer.MAX_VALUE;

    /** 0 if the pair differs at once. Otherwise it has a challenge after which every reply has a lower level. */
    int level(Pair pair);

    /** Valuations among which is one that shows this. */
    Iterable<Valuation> probes(Pair pair);

    /** The level after the best reply; -1 if there is no reply. */
    default int levelAfter(Challenge challenge) {
        int level = -1;
        for (int i = 0; level != ALIKE && i < challenge.replies().size(); i++) {
            level = Math.max(level, level(challenge.after(challenge.replies().get(i))));
        }
        return level;
    }
}
