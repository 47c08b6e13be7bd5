package org.hcif.core.coremodel;

import org.jspecify.annotations.Nullable;

/**
 * What makes an edge a send or a receive. The channel is the edge's action.
 *
 * @param value for a send the value sent, and for a receive the step variable that gets it; absent if there is none
 */
public record ChannelEnd(
        boolean sends, boolean broadcast, @Nullable CoreExpression value) {
    /** Whether it is a step with no partner: a broadcast's sender never waits. */
    public boolean standsAlone() {
        return sends && broadcast;
    }

    public String sign() {
        return sends ? "!" : "?";
    }
}
