package org.hcif.core.run.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The legs of a run so far. A longer script shares the shorter one, so every moment of a run can keep its own. */
public final class Script {
    public static final Script EMPTY = new Script(null, null, 0);

    private final @Nullable Script earlier;
    private final @Nullable Leg last;
    private final long actions;

    private Script(@Nullable Script earlier, @Nullable Leg last, long actions) {
        this.earlier = earlier;
        this.last = last;
        this.actions = actions;
    }

    public Script then(Leg leg) {
        boolean acts = leg instanceof Leg.Take take && !take.edges().isEmpty();
        return new Script(this, leg, actions + (leg instanceof Leg.Auto auto ? auto.actions() : acts ? 1 : 0));
    }

    public List<Leg> legs() {
        Deque<Leg> legs = new ArrayDeque<>();
        for (Script script = this; script != null && script.last != null; script = script.earlier) {
            legs.addFirst(script.last);
        }
        return List.copyOf(legs);
    }

    public @Nullable Leg last() {
        return last;
    }

    /** The number of actions in all legs. */
    public long actions() {
        return actions;
    }
}
