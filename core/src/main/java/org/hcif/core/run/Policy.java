package org.hcif.core.run;

import org.hcif.core.model.StoredRunSettings.PolicyName;

/** How an automatic run chooses when to act, and with which move. */
public enum Policy {
    /** At the first instant at which a move is possible, the first move. */
    ASAP,
    /** Not before the horizon if it can wait; otherwise at the last instant at which a move is possible. */
    ALAP,
    /** At a random instant at which a move is possible, any move. The seed fixes the run. */
    RANDOM;

    public static Policy of(PolicyName stored) {
        return valueOf(stored.name());
    }

    /** As a model stores it. */
    public PolicyName stored() {
        return PolicyName.valueOf(name());
    }
}
