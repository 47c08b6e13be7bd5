package org.hcif.core.run;

import java.util.SortedSet;
import java.util.function.Consumer;
import org.hcif.core.semantics.Conclusions;
import org.hcif.core.semantics.Successor;
import org.hcif.core.semantics.step.DelayPiece;
import org.jspecify.annotations.Nullable;

/** Splits each delay where the enabled actions (θ in the paper) or the termination of an automaton (ω) change. */
public final class Segments implements RunListener {
    /**
     * A piece of a delay, which may be a single instant.
     *
     * @param enabled θ
     * @param terminating the active automata that are terminating
     * @param modelTerminating the whole model's ω
     */
    public record Segment(
            double from,
            double to,
            SortedSet<String> enabled,
            SortedSet<String> terminating,
            boolean modelTerminating) {}

    private final Consumer<Segment> consumer;
    private @Nullable Segment open;

    public Segments(Consumer<Segment> consumer) {
        this.consumer = consumer;
    }

    @Override
    public void delayed(DelayPiece stretch) {
        if (stretch.duration() > 0) {
            double from = stretch.from().time().time();
            double to = stretch.to().time().time();
            if (open == null) {
                extend(from, from, stretch.opening());
            }
            extend(from, to, stretch.during());
            extend(to, to, stretch.closing());
        }
    }

    @Override
    public void acted(Successor step) {
        flush();
    }

    /** Hands over the last piece. Call it when the run has ended. */
    public void flush() {
        if (open != null) {
            consumer.accept(open);
            open = null;
        }
    }

    private void extend(double from, double to, Conclusions conclusions) {
        SortedSet<String> enabled = conclusions.enabled();
        SortedSet<String> terminating = conclusions.terminatingAutomata();
        boolean same = open != null
                && open.enabled().equals(enabled)
                && open.terminating().equals(terminating)
                && open.modelTerminating() == conclusions.terminating();
        double start = same && open != null ? open.from() : from;
        if (!same) {
            flush();
        }
        open = new Segment(start, to, enabled, terminating, conclusions.terminating());
    }
}
