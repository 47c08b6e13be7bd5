package org.hcif.app.animator.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hcif.core.flow.integration.Instant;
import org.hcif.core.flow.integration.Tolerance;
import org.hcif.core.run.Forecast;
import org.hcif.core.semantics.Move;
import org.hcif.core.semantics.network.EdgeNode;
import org.hcif.core.semantics.step.Obstacle;
import org.hcif.core.term.Cancelled;
import org.jspecify.annotations.Nullable;

/**
 * When each move is possible during the coming delay.
 *
 * @param end how far the delay was followed
 * @param obstacle why time must stop there, if it must
 * @param byMove in the order in which they open
 */
public record MoveWindows(
        Moment from, Instant end, @Nullable Obstacle obstacle, Map<Move, List<Window>> byMove) {
    /** The look ahead ends when one move has this many windows, as under a guard that keeps changing. */
    private static final int MOST_WINDOWS = 200;

    /** The look ahead also ends after this much computing time, once it has covered {@link #LEAST_PIECES}. */
    private static final long PATIENCE_NANOS = 700_000_000;

    private static final int LEAST_PIECES = 40;

    /** The first and the last instant at which a move is possible, with no gap between them. */
    public record Window(Instant first, Instant last) {}

    public static MoveWindows ahead(Moment from, double until) {
        Map<Move, List<Window>> byMove = new LinkedHashMap<>();
        Set<Move> open = new HashSet<>();
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        int[] pieces = {0};
        Forecast forecast = Forecast.scan(from.state(), Tolerance.DEFAULT, Instant.of(until), piece -> {
            Cancelled.check();
            boolean room = ++pieces[0] < LEAST_PIECES || System.nanoTime() < deadline;
            open.retainAll(piece.possible());
            for (Move move : piece.possible()) {
                List<Window> windows = byMove.computeIfAbsent(move, unused -> new ArrayList<>());
                Instant first = open.add(move)
                        ? piece.first()
                        : windows.remove(windows.size() - 1).first();
                windows.add(new Window(first, piece.last()));
                room &= windows.size() < MOST_WINDOWS;
            }
            return room;
        });
        return new MoveWindows(from, forecast.end(), forecast.obstacle(), byMove);
    }

    /** Whether a moment lies in the delay that these windows cover. */
    public boolean serves(Moment moment) {
        return moment.continues(from) && !moment.state().time().isAfter(end);
    }

    /** Of the moves with one of these edges, the first to become possible. */
    public Optional<Move> firstWith(List<EdgeNode> edges) {
        return byMove.keySet().stream()
                .filter(move -> !Collections.disjoint(move.edges(), edges))
                .findFirst();
    }

    public Instant opening(Move move) {
        return Objects.requireNonNull(byMove.get(move)).get(0).first();
    }
}
