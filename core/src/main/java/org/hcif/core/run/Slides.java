package org.hcif.core.run;

import java.util.List;
import java.util.function.Consumer;
import org.hcif.core.semantics.State;
import org.hcif.core.semantics.step.DelayPiece;
import org.hcif.core.term.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Finds the intervals in which a run is in a sliding mode. One lasts, even across actions, while the same equations
 * slide.
 */
public final class Slides implements RunListener {
    /** @param equations those that switch on the surface, as they were typed */
    public record Slide(State from, State to, List<String> equations) {}

    private final Consumer<Slide> onStart;
    private final Consumer<Slide> onEnd;
    private @Nullable Slide open;

    /**
     * @param onStart gets the first stretch of each span
     * @param onEnd gets each whole span
     */
    public Slides(Consumer<Slide> onStart, Consumer<Slide> onEnd) {
        this.onStart = onStart;
        this.onEnd = onEnd;
    }

    /** The equations that slide in a stretch; null if it has no length, and so neither starts nor ends a span. */
    public static @Nullable List<String> equationsOf(DelayPiece stretch) {
        return stretch.vanishing() || stretch.duration() <= 0
                ? null
                : stretch.sliding().stream()
                        .map(Origin::text)
                        .map(String::strip)
                        .toList();
    }

    @Override
    public void delayed(DelayPiece stretch) {
        List<String> equations = equationsOf(stretch);
        if (equations == null) {
            return;
        }
        if (open != null && open.equations().equals(equations)) {
            open = new Slide(open.from(), stretch.to(), equations);
            return;
        }
        flush();
        if (!equations.isEmpty()) {
            open = new Slide(stretch.from(), stretch.to(), equations);
            onStart.accept(open);
        }
    }

    /** Hands over the last span. Call it when the run has ended. */
    public void flush() {
        if (open != null) {
            onEnd.accept(open);
            open = null;
        }
    }
}
